/** The parts of SMILES and molblocks that CDK does not read, or reads too kindly. */
@Internal
@MayUse(
    packages = {"chemistry", "chemistry.cdk", "chemistry.read.formula"},
    libraries = {"javax.vecmath", "org.openscience.cdk"})
package org.struclus.chemistry.read;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
