package org.struclus.chemistry.write;

import static org.struclus.chemistry.cdk.CdkMolecules.charge;
import static org.struclus.chemistry.cdk.CdkMolecules.element;
import static org.struclus.chemistry.cdk.CdkMolecules.order;

import java.util.ArrayList;
import java.util.List;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.openscience.cdk.smiles.SmiFlavor;
import org.openscience.cdk.smiles.SmilesGenerator;
import org.struclus.chemistry.BondLabel;
import org.struclus.chemistry.PreparedMolecule;
import org.struclus.chemistry.StructureException;
import org.struclus.chemistry.cdk.AttachedHydrogens;
import org.struclus.chemistry.cdk.CdkMolecules;
import org.struclus.graph.GraphBuilder;
import org.struclus.graph.LabelledGraph;

/**
 * Writes a prepared molecule as SMILES, with its hydrogens and charges. CDK's canonical order reads
 * well but can keep a trace of the input's, so it gets the atoms in our own.
 */
public final class ParentSmiles {
  // A vertex's label packs its element, its hydrogens and its charge, in that order.
  private static final int RANGE = 16;
  private static final int NO_CHARGE = RANGE / 2;

  private ParentSmiles() {}

  /**
   * Writes the parent's atoms of a prepared container.
   *
   * @param asZwitterion whether acids give up a proton for each cation that has none to give
   */
  public static String write(
      IAtomContainer container, PreparedMolecule parent, boolean asZwitterion) {
    IAtomContainer ordered = container(labelled(container, parent).canonical());
    if (asZwitterion) {
      balance(ordered);
    }
    try {
      // A quadruple bond stands in for one without an order, which CDK cannot write.
      return new SmilesGenerator(SmiFlavor.Canonical | SmiFlavor.UseAromaticSymbols)
          .create(ordered)
          .replace('$', '~');
    } catch (CDKException e) {
      throw new StructureException("the structure cannot be written as SMILES: " + e.getMessage());
    }
  }

  private static LabelledGraph labelled(IAtomContainer container, PreparedMolecule parent) {
    LabelledGraph graph = parent.graph();
    GraphBuilder labelled = LabelledGraph.builder();
    int[] vertices = new int[graph.vertexCount()];
    for (int v = 0; v < vertices.length; v++) {
      IAtom atom = parent.atomOf(v) < 0 ? null : container.getAtom(parent.atomOf(v));
      vertices[v] = -1;
      if (atom == null || CdkMolecules.isPlainHydrogen(atom)) {
        continue;
      }
      int hydrogens = AttachedHydrogens.count(atom);
      if (hydrogens >= RANGE || Math.abs(charge(atom)) >= NO_CHARGE) {
        throw new StructureException("an atom has an impossible charge or number of hydrogens");
      }
      vertices[v] =
          labelled.addVertex(
              (element(atom) * RANGE + hydrogens) * RANGE + charge(atom) + NO_CHARGE);
      for (int arc = graph.firstArc(v); arc < graph.endArc(v) && graph.target(arc) < v; arc++) {
        if (vertices[graph.target(arc)] >= 0) {
          labelled.addEdge(vertices[graph.target(arc)], vertices[v], graph.arcLabel(arc));
        }
      }
    }
    return labelled.build();
  }

  private static IAtomContainer container(LabelledGraph graph) {
    IAtomContainer container = CdkMolecules.empty();
    for (int v = 0; v < graph.vertexCount(); v++) {
      int label = graph.label(v);
      IAtom atom = container.newAtom(label / RANGE / RANGE, label / RANGE % RANGE);
      atom.setFormalCharge(label % RANGE - NO_CHARGE);
      for (int arc = graph.firstArc(v); arc < graph.endArc(v) && graph.target(arc) < v; arc++) {
        IAtom other = container.getAtom(graph.target(arc));
        int kind = graph.arcLabel(arc);
        IBond bond =
            container.newBond(
                other, atom, kind == BondLabel.OTHER ? IBond.Order.QUADRUPLE : order(kind));
        if (kind == BondLabel.AROMATIC) {
          bond.setIsAromatic(true);
          atom.setIsAromatic(true);
          other.setIsAromatic(true);
        }
      }
    }
    return container;
  }

  private static void balance(IAtomContainer container) {
    int excess = 0;
    List<IAtom> acids = new ArrayList<>();
    List<IAtom> mesoionic = new ArrayList<>();
    for (IAtom atom : container.atoms()) {
      excess += charge(atom);
      boolean hydroxyl =
          (element(atom) == IAtom.O || element(atom) == IAtom.S)
              && atom.getBondCount() == 1
              && atom.getImplicitHydrogenCount() == 1;
      IAtom bearer = hydroxyl ? atom.bonds().iterator().next().getOther(atom) : atom;
      if (hydroxyl && hasOxo(bearer)) {
        acids.add(element(bearer) == IAtom.C ? acids.size() : 0, atom);
      } else if (hydroxyl && isNearAromaticCation(bearer, 2)) {
        mesoionic.add(atom);
      }
    }
    acids.addAll(mesoionic);
    for (IAtom acid : acids.subList(0, Math.max(0, Math.min(excess, acids.size())))) {
      acid.setImplicitHydrogenCount(0);
      acid.setFormalCharge(-1);
    }
  }

  private static boolean hasOxo(IAtom atom) {
    for (IBond bond : atom.bonds()) {
      if (order(bond) == 2 && element(bond.getOther(atom)) == IAtom.O) {
        return true;
      }
    }
    return false;
  }

  private static boolean isNearAromaticCation(IAtom atom, int reach) {
    for (IBond bond : atom.bonds()) {
      IAtom next = bond.getOther(atom);
      if (bond.isAromatic()
          && (charge(next) > 0 || (reach > 1 && isNearAromaticCation(next, reach - 1)))) {
        return true;
      }
    }
    return false;
  }
}
