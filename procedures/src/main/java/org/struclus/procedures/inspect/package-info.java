/** Lists, evaluates, explains and draws what is stored. */
@Internal
@MayUse(
    packages = {
      "chemistry",
      "cluster",
      "config",
      "graph",
      "labelling",
      "match",
      "procedures.config",
      "procedures.read",
      "procedures.runtime",
      "procedures.store",
      "procedures.store.catalog",
      "procedures.store.model"
    },
    libraries = {"it.unimi.dsi.fastutil", "org.neo4j"})
package org.struclus.procedures.inspect;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
