package org.struclus.chemistry.draw;

import java.util.BitSet;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.struclus.graph.LabelledGraph;

/**
 * What is to be drawn.
 *
 * @param atomCount how many of the structure's atoms are real; the others only shape open rings
 * @param bondCount the same for its bonds
 * @param pattern whether a hydrogen count is a demand, and so is shown on carbon too
 */
public record Sketch(
    IAtomContainer structure,
    int atomCount,
    int bondCount,
    boolean pattern,
    BitSet litAtoms,
    BitSet litBonds) {

  /** Sketches a whole molecule. */
  public Sketch(IAtomContainer molecule) {
    this(
        molecule,
        molecule.getAtomCount(),
        molecule.getBondCount(),
        false,
        new BitSet(),
        new BitSet());
  }

  /** Returns this sketch on a copy of its structure. */
  public Sketch on(IAtomContainer copy) {
    return new Sketch(copy, atomCount, bondCount, pattern, litAtoms, litBonds);
  }

  /** Lights up a match, given as the atom of each vertex, or -1 for a counted hydrogen. */
  public void highlight(LabelledGraph core, int[] atoms) {
    for (int v = 0; v < atoms.length; v++) {
      if (atoms[v] >= 0) {
        litAtoms.set(atoms[v]);
        for (int arc = core.firstArc(v); arc < core.endArc(v); arc++) {
          int other = atoms[core.target(arc)];
          if (other >= 0) {
            litBonds.set(structure.getAtom(atoms[v]).getBond(structure.getAtom(other)).getIndex());
          }
        }
      }
    }
  }

  boolean isReal(IAtom atom) {
    return atom.getIndex() < atomCount;
  }

  boolean isReal(IBond bond) {
    return bond.getIndex() < bondCount;
  }
}
