/** Places new molecules in a stored clustering. */
@Internal
@MayUse(
    packages = {
      "chemistry",
      "cluster",
      "graph",
      "hierarchy",
      "labelling",
      "procedures.cluster",
      "procedures.config",
      "procedures.read",
      "procedures.runtime",
      "procedures.store",
      "procedures.store.model",
      "procedures.store.write"
    },
    libraries = "org.neo4j.graphdb")
package org.struclus.procedures.assign;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
