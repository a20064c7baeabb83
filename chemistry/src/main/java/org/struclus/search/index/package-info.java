/** Molecules in blocks, with their screens and fingerprints. */
@Internal
@MayUse(
    packages = {"graph", "match", "search", "search.molecule", "search.query"},
    libraries = "it.unimi.dsi.fastutil")
package org.struclus.search.index;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
