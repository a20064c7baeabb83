/**
 * The public face of the chemistry: molecules to graphs, and patterns to SMARTS, SMILES and SVG.
 */
@MayUse(
    packages = {
      "chemistry.cdk",
      "chemistry.draw",
      "chemistry.prepare",
      "chemistry.read",
      "chemistry.stereo",
      "chemistry.tautomer",
      "chemistry.write",
      "graph",
      "match"
    },
    libraries = {"it.unimi.dsi.fastutil", "javax.vecmath", "org.openscience.cdk"})
package org.struclus.chemistry;

import org.struclus.annotation.MayUse;
