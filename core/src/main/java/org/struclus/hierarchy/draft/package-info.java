/** Finds the tree of cores: drafts it around the representatives, and settles the graphs in it. */
@Internal
@MayUse(
    packages = {"cluster", "graph", "match", "mine", "neighbours", "work"},
    libraries = "it.unimi.dsi.fastutil")
package org.struclus.hierarchy.draft;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
