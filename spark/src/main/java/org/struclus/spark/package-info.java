/** Runs the same algorithm on Spark. Begin at {@link org.struclus.spark.SparkClustering}. */
@MayUse(
    packages = {
      "chemistry",
      "cluster",
      "config",
      "export",
      "files",
      "files.opening",
      "graph",
      "records",
      "schema",
      "staging",
      "work"
    },
    libraries = {
      "com.fasterxml.jackson",
      "org.apache.hadoop",
      "org.apache.spark",
      "org.neo4j",
      "picocli",
      "scala"
    })
package org.struclus.spark;

import org.struclus.annotation.MayUse;
