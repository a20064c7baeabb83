/** Molecules in compact blocks, with their screens and fingerprints. */
@Internal
@MayUse(
    packages = {"chemistry", "chemistry.cdk", "graph", "match", "search", "search.query"},
    libraries = {"it.unimi.dsi.fastutil", "org.openscience.cdk"})
package org.struclus.search.index;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
