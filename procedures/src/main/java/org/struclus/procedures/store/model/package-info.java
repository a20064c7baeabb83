/** Stores patterns, and reads a clustering back as a model. */
@Internal
@MayUse(
    packages = {
      "chemistry",
      "cluster",
      "config",
      "graph",
      "hierarchy",
      "labelling",
      "names",
      "procedures.runtime",
      "procedures.store",
      "procedures.store.catalog"
    },
    libraries = "org.neo4j")
package org.struclus.procedures.store.model;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
