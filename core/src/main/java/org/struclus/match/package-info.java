/** Finds patterns in graphs, and the screens and indexes that spare most searches. */
@Internal
@MayUse(
    packages = {"graph", "work"},
    libraries = "it.unimi.dsi.fastutil")
package org.struclus.match;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
