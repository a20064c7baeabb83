/** Answers searches by substructure and by similarity, from the index or else from the store. */
@Internal
@MayUse(
    packages = {
      "chemistry",
      "config",
      "procedures.config",
      "procedures.inspect",
      "procedures.read",
      "procedures.runtime",
      "procedures.search.index",
      "procedures.store",
      "procedures.store.model",
      "search",
      "search.index",
      "search.molecule",
      "work"
    },
    libraries = "org.neo4j")
package org.struclus.procedures.search;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
