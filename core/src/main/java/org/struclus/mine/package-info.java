/** Finds the subgraphs that many graphs share. */
@Internal
@MayUse(
    packages = {"graph", "match"},
    libraries = {"it.unimi.dsi.fastutil", "org.apache.commons.math3"})
package org.struclus.mine;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
