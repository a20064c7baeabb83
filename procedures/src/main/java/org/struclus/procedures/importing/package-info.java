/** Stores records as molecules and plain graphs. */
@Internal
@MayUse(
    packages = {
      "chemistry",
      "config",
      "files",
      "files.config",
      "files.graphs",
      "graph",
      "procedures",
      "procedures.runtime",
      "procedures.store",
      "schema",
      "work"
    },
    libraries = "org.neo4j")
package org.struclus.procedures.importing;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
