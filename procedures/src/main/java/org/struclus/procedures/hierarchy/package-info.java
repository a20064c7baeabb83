/** One run from a stored clustering to its published tree of cores. */
@Internal
@MayUse(
    packages = {
      "cluster",
      "graph",
      "hierarchy",
      "labelling",
      "procedures.cluster",
      "procedures.config",
      "procedures.read",
      "procedures.runtime",
      "procedures.store",
      "procedures.store.catalog",
      "procedures.store.model",
      "procedures.store.write",
      "work"
    },
    libraries = "org.neo4j.graphdb")
package org.struclus.procedures.hierarchy;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
