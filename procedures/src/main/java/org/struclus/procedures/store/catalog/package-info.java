/** Publishes, replaces and drops clusterings and datasets. */
@Internal
@MayUse(
    packages = {
      "cluster",
      "config",
      "graph",
      "hierarchy",
      "procedures.runtime",
      "procedures.store"
    },
    libraries = "org.neo4j.graphdb")
package org.struclus.procedures.store.catalog;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
