/** The command line behind {@code benchmarks/run}. */
@Internal
@MayUse(
    packages = {"benchmarks.quality", "benchmarks.rgroups", "benchmarks.speed"},
    libraries = "picocli")
package org.struclus.benchmarks;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
