/** Reads the measurements of a stored clustering's members, and ranks its clusters by them. */
@Internal
@MayUse(
    packages = {
      "activity",
      "cluster",
      "config",
      "procedures.config",
      "procedures.runtime",
      "procedures.store"
    },
    libraries = "org.neo4j.graphdb")
package org.struclus.procedures.activity;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
