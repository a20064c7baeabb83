/** Measures how good the clusters are. */
@Internal
@MayUse(
    packages = {
      "benchmarks.data",
      "benchmarks.run",
      "chemistry",
      "cluster",
      "files",
      "graph",
      "hierarchy",
      "work"
    },
    libraries = {"org.openscience.cdk", "picocli"})
package org.struclus.benchmarks.quality;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
