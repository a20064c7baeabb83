package org.struclus.search.molecule;

import java.util.BitSet;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.struclus.chemistry.StructureException;
import org.struclus.chemistry.cdk.AromaticRings;
import org.struclus.chemistry.cdk.CdkMolecules;

/** Turns CDK's molecules into {@link IndexedMolecule}s. */
public final class MoleculePacking {
  private final IAtomContainer container;
  // Each atom's position, or -1 for a hydrogen that becomes a count.
  private final int[] positions;
  private final BitSet drawnAsOxo = new BitSet();

  private MoleculePacking(IAtomContainer container) {
    this.container = container;
    positions = new int[container.getAtomCount()];
  }

  /** Packs a container in a Kekulé form, which it changes. */
  public static IndexedMolecule pack(IAtomContainer container) {
    return new MoleculePacking(container).pack();
  }

  private IndexedMolecule pack() {
    int count = 0;
    boolean labelled = false;
    for (IAtom atom : container.atoms()) {
      labelled |= atom.getMassNumber() != null;
      boolean counted = atom.getMassNumber() == null && CdkMolecules.isPlainHydrogen(atom);
      positions[atom.getIndex()] = counted ? -1 : count++;
      separateCharges(atom);
    }
    AromaticRings.perceive(container);
    int size = count + 1 + 2 * (container.getBondCount() - (positions.length - count));
    if (size > Character.MAX_VALUE) {
      throw new StructureException("the structure has too many bonds to be searched");
    }
    int[] atoms = new int[count];
    char[] links = new char[size];
    char[] isotopes = labelled ? new char[count] : null;
    links[0] = (char) (count + 1);
    for (IAtom atom : container.atoms()) {
      int v = positions[atom.getIndex()];
      if (v >= 0) {
        links[v + 1] = (char) addArcs(atom, links, links[v]);
        atoms[v] = fields(atom, links[v + 1] - links[v]);
        if (isotopes != null && atom.getMassNumber() != null) {
          isotopes[v] = (char) (int) atom.getMassNumber();
        }
      }
    }
    return new IndexedMolecule(atoms, links, isotopes);
  }

  // Other toolkits read N(=O)=O as [N+](=O)[O-], so queries are written for that.
  private void separateCharges(IAtom atom) {
    if (CdkMolecules.element(atom) != IAtom.N || CdkMolecules.charge(atom) != 0) {
      return;
    }
    int valence = atom.getImplicitHydrogenCount();
    IBond oxo = null;
    for (IBond bond : atom.bonds()) {
      valence += CdkMolecules.order(bond);
      IAtom other = bond.getOther(atom);
      boolean fits =
          CdkMolecules.element(other) == IAtom.O
              && other.getBondCount() == 1
              && CdkMolecules.charge(other) == 0;
      oxo = fits && CdkMolecules.order(bond) == 2 ? bond : oxo;
    }
    if (valence == 5 && oxo != null) {
      oxo.setOrder(IBond.Order.SINGLE);
      atom.setFormalCharge(1);
      oxo.getOther(atom).setFormalCharge(-1);
      drawnAsOxo.set(oxo.getOther(atom).getIndex());
    }
  }

  private int addArcs(IAtom atom, char[] links, int first) {
    int end = first;
    for (IBond bond : atom.bonds()) {
      int target = positions[bond.getOther(atom).getIndex()];
      int kind =
          CdkMolecules.order(bond)
              | (bond.isAromatic() ? IndexedMolecule.AROMATIC : 0)
              | (bond.isInRing() || bond.isAromatic() ? IndexedMolecule.IN_RING : 0);
      if (target >= 0) {
        links[end++] = (char) (target << IndexedMolecule.KIND_BITS | kind);
      }
    }
    return end;
  }

  private int fields(IAtom atom, int degree) {
    int counted = atom.getImplicitHydrogenCount() + atom.getBondCount() - degree;
    int hydrogens = atom.getImplicitHydrogenCount();
    for (IBond bond : atom.bonds()) {
      hydrogens += CdkMolecules.element(bond.getOther(atom)) == IAtom.H ? 1 : 0;
    }
    return AtomField.ELEMENT.pack(CdkMolecules.element(atom))
        | AtomField.AROMATIC.pack(atom.isAromatic())
        | AtomField.IN_RING.pack(atom.isInRing() || atom.isAromatic())
        | AtomField.HYDROGENS.pack(hydrogens)
        | AtomField.COUNTED_HYDROGENS.pack(counted)
        | AtomField.DEGREE.pack(degree)
        | AtomField.CONNECTIONS.pack(degree + counted)
        | AtomField.CHARGE.pack(CdkMolecules.charge(atom))
        | AtomField.DRAWN_AS_OXO.pack(drawnAsOxo.get(atom.getIndex()));
  }
}
