/** Holds the graphs of a run, and lets the steps visit them without knowing where they are. */
@Internal
@MayUse(
    packages = {"cluster", "graph", "match", "mine", "work"},
    libraries = "it.unimi.dsi.fastutil")
package org.struclus.cluster.corpus;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
