/** Chooses one tautomer for each compound, and tells which bonds differ among its tautomers. */
@Internal
@MayUse(
    packages = {"chemistry.cdk", "graph"},
    libraries = {"it.unimi.dsi.fastutil", "org.openscience.cdk"})
package org.struclus.chemistry.tautomer;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
