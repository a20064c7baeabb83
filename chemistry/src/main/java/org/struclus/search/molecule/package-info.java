/** A whole molecule in the compact form in which it is searched. */
@Internal
@MayUse(
    packages = {"chemistry", "chemistry.cdk", "graph"},
    libraries = "org.openscience.cdk")
package org.struclus.search.molecule;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
