/** Reads a stored clustering into one HTML page. */
@Internal
@MayUse(
    packages = {
      "chemistry",
      "cluster",
      "config",
      "graph",
      "match",
      "procedures.config",
      "procedures.read",
      "procedures.runtime",
      "procedures.store",
      "procedures.store.model",
      "work"
    },
    libraries = {
      "it.unimi.dsi.fastutil",
      "org.apache.commons.math3",
      "org.apache.commons.text",
      "org.neo4j.graphdb"
    })
package org.struclus.procedures.report;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
