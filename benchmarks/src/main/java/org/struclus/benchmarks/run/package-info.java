/** What all benchmarks share: options, timed runs and tables. */
@Internal
@MayUse(
    packages = {"cluster", "graph", "work"},
    libraries = {"org.apache.commons.math3", "picocli"})
package org.struclus.benchmarks.run;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
