/** Lays out molecules and patterns, and writes them as SVG. */
@Internal
@MayUse(
    packages = {"chemistry", "chemistry.cdk", "chemistry.write", "graph"},
    libraries = {"javax.vecmath", "org.openscience.cdk"})
package org.struclus.chemistry.draw;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
