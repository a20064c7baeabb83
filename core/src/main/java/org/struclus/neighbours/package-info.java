/** Finds similar sets of features, and the communities in the network of them. */
@Internal
@MayUse(
    packages = {"graph", "work"},
    libraries = "it.unimi.dsi.fastutil")
package org.struclus.neighbours;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
