/** What Cypher calls. Each method reads its configuration, starts a job and hands over. */
@Internal
@MayUse(
    packages = {
      "activity",
      "chemistry",
      "cluster",
      "config",
      "files",
      "graph",
      "labelling",
      "procedures.activity",
      "procedures.assign",
      "procedures.cluster",
      "procedures.config",
      "procedures.hierarchy",
      "procedures.importing",
      "procedures.importing.origin",
      "procedures.inspect",
      "procedures.pairs",
      "procedures.read",
      "procedures.report",
      "procedures.rgroups",
      "procedures.runtime",
      "procedures.search",
      "procedures.search.index",
      "procedures.store",
      "procedures.store.catalog",
      "procedures.store.model",
      "procedures.store.write",
      "records",
      "report",
      "rgroups",
      "staging",
      "version",
      "work"
    },
    libraries = "org.neo4j")
package org.struclus.procedures;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
