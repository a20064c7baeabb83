/** Offers a stored clustering to the report. */
@Internal
@MayUse(
    packages = {
      "chemistry",
      "graph",
      "hierarchy",
      "labelling",
      "procedures.config",
      "procedures.read",
      "procedures.store",
      "procedures.store.model",
      "report"
    },
    libraries = "org.neo4j.graphdb")
package org.struclus.procedures.report;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
