/** Arranges the cores of a clustering in a tree, and places graphs in it. */
@MayUse(
    packages = {"cluster", "graph", "hierarchy.draft", "match", "work"},
    libraries = "it.unimi.dsi.fastutil")
package org.struclus.hierarchy;

import org.struclus.annotation.MayUse;
