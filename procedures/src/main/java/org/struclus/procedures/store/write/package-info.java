/** Writes clusterings and memberships. */
@Internal
@MayUse(
    packages = {
      "chemistry",
      "cluster",
      "config",
      "graph",
      "hierarchy",
      "labelling",
      "procedures.runtime",
      "procedures.store",
      "procedures.store.catalog",
      "procedures.store.model",
      "staging",
      "work"
    },
    libraries = "org.neo4j.graphdb")
package org.struclus.procedures.store.write;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
