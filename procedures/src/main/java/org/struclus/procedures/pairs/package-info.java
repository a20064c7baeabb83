/** Finds the matched pairs of a stored clustering. */
@Internal
@MayUse(
    packages = {
      "activity",
      "config",
      "pairs",
      "procedures.activity",
      "procedures.rgroups",
      "procedures.runtime",
      "procedures.store",
      "procedures.store.catalog",
      "rgroups",
      "work"
    },
    libraries = "org.neo4j.graphdb")
package org.struclus.procedures.pairs;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
