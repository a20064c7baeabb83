/** Decides from a model alone which cluster a graph belongs to. */
@Internal
@MayUse(
    packages = {"cluster", "cluster.corpus", "graph", "neighbours", "work"},
    libraries = "it.unimi.dsi.fastutil")
package org.struclus.cluster.assign;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
