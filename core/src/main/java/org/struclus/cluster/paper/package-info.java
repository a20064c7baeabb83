/** The preset {@code paper}: the algorithm of Schäfer and Mutzel. */
@Internal
@MayUse(
    packages = {
      "cluster",
      "cluster.assign",
      "cluster.corpus",
      "cluster.loop",
      "graph",
      "match",
      "mine",
      "work"
    },
    libraries = "it.unimi.dsi.fastutil")
package org.struclus.cluster.paper;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
