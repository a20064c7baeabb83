/** R-group tables: a series' members, each taken apart into a core and the groups on it. */
@MayUse(
    packages = {"chemistry", "chemistry.stereo", "graph", "match"},
    libraries = "it.unimi.dsi.fastutil")
package org.struclus.rgroups;

import org.struclus.annotation.MayUse;
