/** Molecules with their charges, isotopes and stereo: cut into parts, and written canonically. */
@Internal
@MayUse(
    packages = {"chemistry.cdk", "graph"},
    libraries = {"it.unimi.dsi.fastutil", "org.openscience.cdk"})
package org.struclus.chemistry.stereo;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
