/** Real and made-up data with known classes, and scores against them. */
@Internal
@MayUse(
    packages = {"chemistry", "cluster", "files", "graph", "hierarchy"},
    libraries = {"it.unimi.dsi.fastutil", "org.apache.commons.math3"})
package org.struclus.benchmarks.data;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
