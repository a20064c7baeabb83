/** Compiles SMILES and SMARTS into plans, and matches them within a bound on steps. */
@Internal
@MayUse(
    packages = {"chemistry", "chemistry.cdk", "graph", "match", "search", "search.molecule"},
    libraries = {"it.unimi.dsi.fastutil", "org.openscience.cdk"})
package org.struclus.search.query;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
