/** Reads the graphs that a configuration selects. */
@Internal
@MayUse(
    packages = {
      "chemistry",
      "chemistry.cdk",
      "cluster",
      "config",
      "graph",
      "labelling",
      "procedures.config",
      "procedures.runtime",
      "procedures.store",
      "work"
    },
    libraries = {"it.unimi.dsi.fastutil", "org.neo4j.graphdb", "org.openscience.cdk"})
package org.struclus.procedures.read;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
