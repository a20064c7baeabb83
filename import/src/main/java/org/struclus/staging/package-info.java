/** The parts in which a clustering travels from Spark to the plugin. */
@Internal
@MayUse(
    packages = {"cluster", "graph", "schema"},
    libraries = "it.unimi.dsi.fastutil")
package org.struclus.staging;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
