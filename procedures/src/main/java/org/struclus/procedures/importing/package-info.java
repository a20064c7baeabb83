/** The import's way into the database, and its rows from Cypher. */
@Internal
@MayUse(
    packages = {
      "chemistry",
      "config",
      "files",
      "files.config",
      "files.graphs",
      "files.numbers",
      "graph",
      "procedures.runtime",
      "procedures.store",
      "records",
      "schema",
      "work"
    },
    libraries = "org.neo4j")
package org.struclus.procedures.importing;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
