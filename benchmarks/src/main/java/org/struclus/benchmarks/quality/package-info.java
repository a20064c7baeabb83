/** Measures how good the clusters are. */
@Internal
@MayUse(
    packages = {"benchmarks.data", "benchmarks.run", "chemistry", "cluster", "files", "graph"},
    libraries = "picocli")
package org.struclus.benchmarks.quality;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
