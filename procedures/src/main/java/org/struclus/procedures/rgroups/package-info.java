/** Reads stored clusters for their R-group tables. */
@Internal
@MayUse(
    packages = {
      "chemistry",
      "graph",
      "labelling",
      "procedures.config",
      "procedures.read",
      "procedures.runtime",
      "procedures.store",
      "procedures.store.model",
      "rgroups",
      "work"
    },
    libraries = "org.neo4j.graphdb")
package org.struclus.procedures.rgroups;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
