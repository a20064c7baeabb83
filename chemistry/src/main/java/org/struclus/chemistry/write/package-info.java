/** Writes patterns and prepared molecules as SMARTS and SMILES. */
@Internal
@MayUse(
    packages = {"chemistry", "chemistry.cdk", "chemistry.tautomer", "graph"},
    libraries = {"it.unimi.dsi.fastutil", "org.openscience.cdk"})
package org.struclus.chemistry.write;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
