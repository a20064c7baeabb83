/** One run, from the store to a published clustering, and its estimate. */
@Internal
@MayUse(
    packages = {
      "cluster",
      "cluster.loop",
      "graph",
      "labelling",
      "procedures.config",
      "procedures.read",
      "procedures.runtime",
      "procedures.store",
      "procedures.store.catalog",
      "procedures.store.model",
      "procedures.store.write",
      "version",
      "work"
    },
    libraries = {"it.unimi.dsi.fastutil", "org.neo4j.graphdb"})
package org.struclus.procedures.cluster;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
