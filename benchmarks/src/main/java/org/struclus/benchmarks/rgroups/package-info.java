/** Compares R-group tables with RDKit's, in size and in time. */
@Internal
@MayUse(
    packages = {"benchmarks.data", "benchmarks.run", "chemistry", "cluster", "rgroups"},
    libraries = "picocli")
package org.struclus.benchmarks.rgroups;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
