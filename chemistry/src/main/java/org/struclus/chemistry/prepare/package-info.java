/** Decides what of a molecule is compared: its parent, in one drawing. */
@Internal
@MayUse(
    packages = {"chemistry", "chemistry.cdk", "graph"},
    libraries = {"it.unimi.dsi.fastutil", "org.openscience.cdk"})
package org.struclus.chemistry.prepare;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
