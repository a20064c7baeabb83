/** Atom labels such as OMe and EtO2C, read as groups of atoms. Begin at {@code LabelReading}. */
@Internal
@MayUse(
    packages = {"chemistry", "chemistry.cdk"},
    libraries = {"javax.vecmath", "org.openscience.cdk"})
package org.struclus.chemistry.read.formula;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
