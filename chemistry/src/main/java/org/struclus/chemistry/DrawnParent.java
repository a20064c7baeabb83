package org.struclus.chemistry;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.struclus.annotation.Internal;
import org.struclus.chemistry.cdk.AromaticRings;
import org.struclus.chemistry.cdk.CdkMolecules;
import org.struclus.chemistry.stereo.StereoMolecule;
import org.struclus.chemistry.stereo.StereoReader;
import org.struclus.graph.GraphBuilder;
import org.struclus.graph.LabelledGraph;

/**
 * A molecule's parent twice, over the same atoms in an order that does not depend on the spelling.
 *
 * @param drawn with its own charges, tautomer, isotopes and stereo
 * @param compared as a clustering sees it, with ring marks and without plain hydrogens
 */
@Internal
public record DrawnParent(StereoMolecule drawn, LabelledGraph compared) {
  /** Reads a SMILES, or throws a {@link StructureException}. */
  public static DrawnParent of(String smiles, Preparer preparer) {
    return of(smiles, preparer, false);
  }

  /**
   * Tells whether preparing a molecule left all its atoms and bonds as they are drawn, as it does
   * with most. Its SMILES can then be read by {@link #unchanged}.
   */
  public static boolean isUnchanged(Molecule molecule, LabelledGraph prepared) {
    if (prepared.vertexCount() != molecule.atoms().size()
        || prepared.edgeCount() != molecule.bonds().size()) {
      return false;
    }
    for (int v = 0; v < prepared.vertexCount(); v++) {
      int element = molecule.atoms().get(v).atomicNumber();
      if (element == IAtom.H || element != prepared.label(v)) {
        return false;
      }
    }
    for (Molecule.Bond bond : molecule.bonds()) {
      int arc = prepared.arc(bond.from(), bond.to());
      if (arc < 0
          || prepared.arcLabel(arc) != (bond.aromatic() ? BondLabel.AROMATIC : bond.order())) {
        return false;
      }
    }
    return true;
  }

  /** Does as {@link #of} without preparing again, for a molecule that {@link #isUnchanged}. */
  public static DrawnParent unchanged(String smiles) {
    IAtomContainer container = Smiles.toContainer(smiles);
    AromaticRings.perceive(container);
    BitSet heavy = new BitSet();
    for (int i = 0; i < container.getAtomCount(); i++) {
      heavy.set(i, CdkMolecules.element(container.getAtom(i)) != IAtom.H);
    }
    StereoMolecule read = new StereoReader(container, heavy, false).molecule();
    StereoMolecule drawn = read.renumbered(read.canonicalPlaces());
    return new DrawnParent(
        drawn,
        drawn.atoms().size() == heavy.cardinality()
            ? drawn.graph().withRingMarks(true)
            : compared(drawn, drawn.graph(), v -> v));
  }

  /** Returns a SMILES of a whole molecule that is known only by its atoms and bonds. */
  public static String smiles(Molecule molecule) {
    IAtomContainer container = CdkMolecules.of(molecule);
    AromaticRings.perceive(container);
    BitSet all = new BitSet();
    all.set(0, container.getAtomCount());
    return new StereoReader(container, all, false).molecule().smiles();
  }

  static DrawnParent of(String smiles, Preparer preparer, boolean points) {
    IAtomContainer container = Smiles.toContainer(smiles);
    int[] before = drawing(container);
    PreparedMolecule prepared = prepare(container, preparer);
    // Most molecules are compared as they are drawn, which saves reading them twice.
    if (!Arrays.equals(before, drawing(container))) {
      container = Smiles.toContainer(smiles);
      AromaticRings.perceive(container);
    }
    BitSet heavy = new BitSet();
    for (int v = 0; v < prepared.graph().vertexCount(); v++) {
      if (prepared.graph().label(v) != IAtom.H) {
        heavy.set(prepared.atomOf(v));
      }
    }
    StereoReader reader = new StereoReader(container, heavy, points);
    int[] places = reader.molecule().canonicalPlaces();
    StereoMolecule drawn = reader.molecule().renumbered(places);
    return new DrawnParent(
        drawn, compared(drawn, prepared.graph(), v -> places[reader.place(prepared.atomOf(v))]));
  }

  static PreparedMolecule prepare(IAtomContainer container, Preparer preparer) {
    return preparer instanceof Standardization standardization
        ? standardization.prepare(container)
        : ((Preparation) preparer).prepare(container);
  }

  private static int[] drawing(IAtomContainer container) {
    int[] drawing = new int[container.getAtomCount() + container.getBondCount()];
    int at = 0;
    for (IAtom atom : container.atoms()) {
      drawing[at++] =
          CdkMolecules.charge(atom) << 16
              | atom.getBondCount() << 8
              | atom.getImplicitHydrogenCount();
    }
    for (IBond bond : container.bonds()) {
      drawing[at++] = CdkMolecules.order(bond);
    }
    return drawing;
  }

  private static LabelledGraph compared(
      StereoMolecule drawn, LabelledGraph prepared, IntUnaryOperator place) {
    GraphBuilder graph = LabelledGraph.builder();
    for (int v = 0; v < drawn.atoms().size(); v++) {
      graph.addVertex(drawn.graph().label(v));
    }
    for (int v = 0; v < prepared.vertexCount(); v++) {
      for (int arc = prepared.firstArc(v); arc < prepared.endArc(v); arc++) {
        int w = prepared.target(arc);
        if (w < v && prepared.label(v) != IAtom.H && prepared.label(w) != IAtom.H) {
          graph.addEdge(place.applyAsInt(v), place.applyAsInt(w), prepared.arcLabel(arc));
        }
      }
    }
    return graph.build().withRingMarks(true);
  }
}
