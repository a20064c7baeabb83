package org.struclus.chemistry.draw;

import static org.struclus.chemistry.cdk.CdkMolecules.charge;
import static org.struclus.chemistry.cdk.CdkMolecules.element;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.struclus.chemistry.BondLabel;
import org.struclus.chemistry.cdk.CdkMolecules;
import org.struclus.chemistry.cdk.Kekule;
import org.struclus.chemistry.write.ReadableSmiles;
import org.struclus.graph.LabelledGraph;

/**
 * A pattern as a structure to draw, which claims no more than the pattern does.
 *
 * <p>Open valences stay open, since the O that ends a pattern may be that of an ether. Whole
 * aromatic rings get a Kekulé form. Other aromatic bonds get no order, and are drawn with a dashed
 * line: those of an open ring, and those of a ring that has lost the C=O that its form needs.
 */
public final class PatternSketch {
  private final IAtomContainer structure = CdkMolecules.empty();
  private final int[] atoms;
  private final Sketch sketch;

  public PatternSketch(LabelledGraph pattern) {
    IAtomContainer lookalike = ReadableSmiles.lookalike(pattern.withRingMarks(true));
    eraseDoubtfulOrders(lookalike, ReadableSmiles.aromaticPart(pattern));
    atoms = new int[pattern.vertexCount()];
    for (int v = 0; v < atoms.length; v++) {
      IAtom model = lookalike.getAtom(v);
      atoms[v] = CdkMolecules.isPlainHydrogen(model) ? -1 : structure.getAtomCount();
      if (atoms[v] >= 0) {
        structure.newAtom(pattern.label(v), 0).setFormalCharge(charge(model));
      }
    }
    BitSet ringBonds = new BitSet();
    for (IBond bond : lookalike.bonds()) {
      int from = bond.getBegin().getIndex();
      int to = bond.getEnd().getIndex();
      if (atoms[from] < 0 || atoms[to] < 0) {
        IAtom bearer = structure.getAtom(Math.max(atoms[from], atoms[to]));
        bearer.setImplicitHydrogenCount(bearer.getImplicitHydrogenCount() + 1);
      } else {
        int arc = pattern.arc(from, to);
        int label = pattern.arcLabel(arc);
        ringBonds.set(
            structure.getBondCount(), pattern.hasRingMark(arc) || label == BondLabel.AROMATIC);
        structure
            .newBond(
                structure.getAtom(atoms[from]),
                structure.getAtom(atoms[to]),
                label == BondLabel.OTHER ? IBond.Order.UNSET : bond.getOrder())
            .setIsAromatic(label == BondLabel.AROMATIC);
      }
    }
    sketch =
        new Sketch(
            structure,
            structure.getAtomCount(),
            structure.getBondCount(),
            true,
            new BitSet(),
            new BitSet());
    if (!AtomLayout.isTooLarge(structure)) {
      OpenRings.close(structure, ringBonds);
    }
  }

  public Sketch sketch() {
    return sketch;
  }

  /** Returns a vertex's atom, or null for a hydrogen that became part of a label. */
  @Nullable IAtom atomOf(int vertex) {
    return atoms[vertex] < 0 ? null : structure.getAtom(atoms[vertex]);
  }

  private static void eraseDoubtfulOrders(IAtomContainer lookalike, LabelledGraph aromatic) {
    BitSet inWholeRing = new BitSet();
    for (IBond bond : lookalike.bonds()) {
      int arc = aromatic.arc(bond.getBegin().getIndex(), bond.getEnd().getIndex());
      bond.setIsAromatic(arc >= 0);
      if (arc >= 0 && aromatic.hasRingMark(arc)) {
        inWholeRing.set(bond.getBegin().getIndex());
        inWholeRing.set(bond.getEnd().getIndex());
      } else if (arc >= 0) {
        bond.setOrder(IBond.Order.UNSET);
      }
    }
    for (IAtom atom : lookalike.atoms()) {
      if (inWholeRing.get(atom.getIndex())
          && element(atom) == IAtom.C
          && lookalike.getMaximumBondOrder(atom) != IBond.Order.DOUBLE) {
        eraseSystem(atom);
      }
    }
  }

  private static void eraseSystem(IAtom atom) {
    for (IBond bond : atom.bonds()) {
      if (bond.isAromatic() && !Kekule.isOpen(bond)) {
        bond.setOrder(IBond.Order.UNSET);
        eraseSystem(bond.getOther(atom));
      }
    }
  }
}
