package org.struclus.chemistry.stereo;

import java.util.BitSet;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.struclus.chemistry.cdk.CdkMolecules;
import org.struclus.chemistry.cdk.Kekule;
import org.struclus.graph.EdgeLabels;
import org.struclus.graph.GraphBuilder;
import org.struclus.graph.LabelledGraph;

/** Gives orders to the aromatic rings that a cut would open, since half a ring is no SMILES. */
public final class AromaticCuts {
  private AromaticCuts() {}

  /** Returns the molecule, ready to be cut around the given atoms, by single bonds if it can be. */
  public static StereoMolecule around(StereoMolecule molecule, BitSet inside) {
    LabelledGraph graph = molecule.graph();
    if (!crosses(graph, inside)) {
      return molecule;
    }
    BitSet aromatic = new BitSet();
    GraphBuilder uncut = LabelledGraph.builder();
    for (int v = 0; v < graph.vertexCount(); v++) {
      uncut.addVertex(0);
      aromatic.set(v, AtomSymbols.isAromatic(graph, v));
      for (int arc = graph.firstArc(v); arc < graph.endArc(v) && graph.target(arc) < v; arc++) {
        if (graph.arcLabel(arc) == EdgeLabels.AROMATIC
            && inside.get(v) == inside.get(graph.target(arc))) {
          uncut.addEdge(graph.target(arc), v, 0);
        }
      }
    }
    for (BitSet singlyBound : new BitSet[] {inside, new BitSet()}) {
      IAtomContainer container = container(molecule, singlyBound);
      if (Kekule.assign(container, aromatic)) {
        LabelledGraph opened = withOrders(graph, uncut.build().withRingMarks(true), container);
        return new StereoMolecule(
            opened, molecule.atoms(), molecule.centres(), molecule.doubleBonds());
      }
    }
    return molecule;
  }

  /** Tells whether an aromatic bond leaves the given atoms. */
  public static boolean crosses(LabelledGraph graph, BitSet inside) {
    for (int v = inside.nextSetBit(0); v >= 0; v = inside.nextSetBit(v + 1)) {
      for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
        if (graph.arcLabel(arc) == EdgeLabels.AROMATIC && !inside.get(graph.target(arc))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns a container whose aromatic bonds have no order, except where they leave the atoms. */
  public static IAtomContainer container(StereoMolecule molecule, BitSet singlyBound) {
    LabelledGraph graph = molecule.graph();
    IAtomContainer container = CdkMolecules.empty();
    for (int v = 0; v < graph.vertexCount(); v++) {
      StereoMolecule.Atom atom = molecule.atoms().get(v);
      container.newAtom(graph.label(v), atom.hydrogens()).setFormalCharge(atom.charge());
      container.getAtom(v).setMassNumber(atom.isotope() == 0 ? null : atom.isotope());
      for (int arc = graph.firstArc(v); arc < graph.endArc(v) && graph.target(arc) < v; arc++) {
        int label = graph.arcLabel(arc);
        boolean cut = singlyBound.get(v) != singlyBound.get(graph.target(arc));
        label = label == EdgeLabels.AROMATIC && cut ? 1 : label;
        container
            .newBond(
                container.getAtom(graph.target(arc)),
                container.getAtom(v),
                CdkMolecules.order(label))
            .setIsAromatic(label == EdgeLabels.AROMATIC);
      }
    }
    return container;
  }

  private static LabelledGraph withOrders(
      LabelledGraph graph, LabelledGraph uncut, IAtomContainer kekule) {
    GraphBuilder opened = LabelledGraph.builder();
    for (int v = 0; v < graph.vertexCount(); v++) {
      opened.addVertex(graph.label(v));
      for (int arc = graph.firstArc(v); arc < graph.endArc(v) && graph.target(arc) < v; arc++) {
        int w = graph.target(arc);
        boolean wholeRing = uncut.arc(v, w) >= 0 && uncut.hasRingMark(uncut.arc(v, w));
        int order = CdkMolecules.order(kekule.getAtom(v).getBond(kekule.getAtom(w)));
        opened.addEdge(w, v, wholeRing ? EdgeLabels.AROMATIC : order);
      }
    }
    return opened.build();
  }
}
