package org.struclus.search.molecule;

import org.jspecify.annotations.Nullable;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.struclus.chemistry.BondLabel;
import org.struclus.chemistry.Molecule;
import org.struclus.chemistry.Smiles;
import org.struclus.chemistry.StructureException;
import org.struclus.chemistry.cdk.CdkMolecules;
import org.struclus.graph.GraphBuilder;
import org.struclus.graph.LabelledGraph;

/**
 * A whole molecule as it is searched. It is immutable. Each bond is held as two arcs, and has a
 * <em>kind</em>: its order in a Kekulé form, plus {@link #AROMATIC} and {@link #IN_RING}.
 */
public final class IndexedMolecule {
  public static final int ORDER = 3;
  public static final int AROMATIC = 4;
  public static final int IN_RING = 8;
  public static final int KINDS = 16;

  static final int KIND_BITS = 4;

  private static final int OVERHEAD = 24 + 2 * 20;

  private final int[] atoms;
  // Where each atom's arcs begin in this same array, and where the last one's end. Then the arcs.
  private final char[] links;
  private final char @Nullable [] isotopes;

  IndexedMolecule(int[] atoms, char[] links, char @Nullable [] isotopes) {
    this.atoms = atoms;
    this.links = links;
    this.isotopes = isotopes;
  }

  /** Reads a molecule, or throws a {@link StructureException}. */
  public static IndexedMolecule of(String smiles) {
    return MoleculePacking.pack(Smiles.toContainer(smiles));
  }

  public static IndexedMolecule of(Molecule molecule) {
    return MoleculePacking.pack(CdkMolecules.of(molecule));
  }

  /** Returns the {@link BondLabel} of a kind of bond. */
  public static int label(int kind) {
    return (kind & AROMATIC) != 0 ? BondLabel.AROMATIC : kind & ORDER;
  }

  public int atomCount() {
    return atoms.length;
  }

  /** Returns an atom's {@link AtomField fields}. */
  public int atom(int atom) {
    return atoms[atom];
  }

  /** Returns an atom's mass number, or 0 if none is given. */
  public int isotope(int atom) {
    return isotopes == null ? 0 : isotopes[atom];
  }

  public int firstArc(int atom) {
    return links[atom];
  }

  public int endArc(int atom) {
    return links[atom + 1];
  }

  public int target(int arc) {
    return links[arc] >>> KIND_BITS;
  }

  public int kind(int arc) {
    return links[arc] & (KINDS - 1);
  }

  /** Returns the molecule for CDK, with the same atoms in the same order, as it was drawn. */
  public IAtomContainer container() {
    IAtomContainer container = CdkMolecules.empty();
    for (int v = 0; v < atoms.length; v++) {
      IAtom atom =
          container.newAtom(
              AtomField.ELEMENT.of(atoms[v]), AtomField.COUNTED_HYDROGENS.of(atoms[v]));
      atom.setFormalCharge(AtomField.CHARGE.of(atoms[v]));
      atom.setIsAromatic(AtomField.AROMATIC.of(atoms[v]) == 1);
      atom.setIsInRing(AtomField.IN_RING.of(atoms[v]) == 1);
      for (int arc = firstArc(v); arc < endArc(v); arc++) {
        if (target(arc) < v) {
          addBond(container, v, arc);
        }
      }
    }
    return container;
  }

  /** Returns the elements and bond labels, from which the screen is made. */
  public LabelledGraph graph() {
    GraphBuilder graph = LabelledGraph.builder();
    for (int v = 0; v < atoms.length; v++) {
      graph.addVertex(AtomField.ELEMENT.of(atoms[v]));
      for (int arc = firstArc(v); arc < endArc(v); arc++) {
        if (target(arc) < v) {
          graph.addEdge(v, target(arc), label(kind(arc)));
        }
      }
    }
    return graph.build();
  }

  /** Returns about how much heap it holds. */
  public long bytes() {
    return OVERHEAD
        + 4L * atoms.length
        + 2L * links.length
        + (isotopes == null ? 0 : 20 + 2L * isotopes.length);
  }

  private void addBond(IAtomContainer container, int v, int arc) {
    IAtom from = container.getAtom(v);
    IAtom to = container.getAtom(target(arc));
    int order = kind(arc) & ORDER;
    if (AtomField.DRAWN_AS_OXO.of(atoms[v] | atoms[target(arc)]) == 1) {
      order = 2;
      from.setFormalCharge(0);
      to.setFormalCharge(0);
    }
    IBond bond = container.newBond(from, to, CdkMolecules.order(order));
    bond.setIsAromatic((kind(arc) & AROMATIC) != 0);
    bond.setIsInRing((kind(arc) & IN_RING) != 0);
  }
}
