/** What a preset plugs into the loop, the state between its steps, and the final model. */
@Internal
@MayUse(
    packages = {"cluster", "cluster.assign", "cluster.corpus", "graph", "work"},
    libraries = "it.unimi.dsi.fastutil")
package org.struclus.cluster.loop;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
