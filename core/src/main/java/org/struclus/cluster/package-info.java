/**
 * The public face of the algorithm. Begin at {@link org.struclus.cluster.StruClus}, whose loop
 * reads like the paper's pseudocode.
 */
@MayUse(
    packages = {
      "cluster.assign",
      "cluster.corpus",
      "cluster.loop",
      "cluster.paper",
      "cluster.standard",
      "graph",
      "work"
    },
    libraries = "it.unimi.dsi.fastutil")
package org.struclus.cluster;

import org.struclus.annotation.MayUse;
