/**
 * The molecules of a database in the heap, ready to be searched. A commit only notes the nodes that
 * it touched. The next search reads those again, and replaces the immutable snapshot.
 */
@Internal
@MayUse(
    packages = {
      "chemistry",
      "graph",
      "procedures.config",
      "procedures.read",
      "procedures.runtime",
      "schema",
      "search",
      "search.index",
      "search.molecule",
      "work"
    },
    libraries = {"it.unimi.dsi.fastutil", "org.eclipse.collections", "org.neo4j"})
package org.struclus.procedures.search.index;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
