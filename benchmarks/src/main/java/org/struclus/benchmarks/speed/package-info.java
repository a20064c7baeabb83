/** Measures time and memory, as ratios of one run. */
@Internal
@MayUse(
    packages = {"benchmarks.data", "benchmarks.run", "chemistry", "cluster", "graph", "match"},
    libraries = {"org.neo4j.driver", "org.openjdk.jmh", "org.openscience.cdk", "picocli"})
package org.struclus.benchmarks.speed;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
