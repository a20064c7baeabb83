/**
 * The preset {@code standard}: from links to series, from series to families, and from families to
 * cores. {@code Tuning} has its fitted constants.
 */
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
      "neighbours",
      "work"
    },
    libraries = "it.unimi.dsi.fastutil")
package org.struclus.cluster.standard;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
