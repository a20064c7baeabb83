package org.struclus.chemistry.stereo;

import static org.struclus.chemistry.stereo.StereoMolecule.IMPLICIT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.openscience.cdk.interfaces.IDoubleBondStereochemistry;
import org.openscience.cdk.interfaces.IStereoElement;
import org.openscience.cdk.interfaces.ITetrahedralChirality;
import org.struclus.chemistry.cdk.CdkMolecules;
import org.struclus.chemistry.stereo.StereoMolecule.Atom;
import org.struclus.chemistry.stereo.StereoMolecule.Centre;
import org.struclus.chemistry.stereo.StereoMolecule.DoubleBond;
import org.struclus.graph.EdgeLabels;
import org.struclus.graph.GraphBuilder;
import org.struclus.graph.LabelledGraph;

/** Copies fragments of a container whose aromaticity is perceived. Hydrogens become counts. */
public final class StereoReader {
  private final int[] places;
  private final List<Atom> atoms = new ArrayList<>();
  private final List<Centre> centres = new ArrayList<>();
  private final List<DoubleBond> doubleBonds = new ArrayList<>();
  private final LabelledGraph graph;

  /**
   * Reads the given heavy atoms with their hydrogens.
   *
   * @param points whether the numbers of dummy atoms are kept, as attachment points
   */
  public StereoReader(IAtomContainer container, BitSet heavyAtoms, boolean points) {
    places = new int[container.getAtomCount()];
    Arrays.fill(places, IMPLICIT);
    GraphBuilder builder = LabelledGraph.builder();
    for (int i = 0; i < places.length; i++) {
      IAtom atom = container.getAtom(i);
      if (heavyAtoms.get(i) || isSpecialHydrogen(container, atom, heavyAtoms)) {
        places[i] = builder.addVertex(CdkMolecules.element(atom));
      }
    }
    for (int i = 0; i < places.length; i++) {
      if (places[i] >= 0) {
        atoms.add(read(container.getAtom(i), points));
      }
    }
    for (IBond bond : container.bonds()) {
      if (place(bond.getBegin()) >= 0 && place(bond.getEnd()) >= 0) {
        int label = bond.isAromatic() ? EdgeLabels.AROMATIC : CdkMolecules.order(bond);
        builder.addEdge(place(bond.getBegin()), place(bond.getEnd()), label);
      }
    }
    graph = builder.build();
    for (IStereoElement<?, ?> element : container.stereoElements()) {
      if (element instanceof ITetrahedralChirality centre) {
        read(centre);
      } else if (element instanceof IDoubleBondStereochemistry bond) {
        read(bond);
      }
    }
  }

  public StereoMolecule molecule() {
    return new StereoMolecule(graph, atoms, centres, doubleBonds);
  }

  /** Returns the molecule's number for an atom of the container, or -1. */
  public int place(int atom) {
    return places[atom];
  }

  private int place(IAtom atom) {
    return places[atom.getIndex()];
  }

  // A count cannot stand for deuterium, a bridge, or the one atom that shows an imine's geometry.
  private static boolean isSpecialHydrogen(IAtomContainer container, IAtom atom, BitSet heavy) {
    if (CdkMolecules.element(atom) != IAtom.H) {
      return false;
    }
    for (IBond bond : atom.bonds()) {
      IAtom bearer = bond.getOther(atom);
      if (heavy.get(bearer.getIndex())) {
        return !CdkMolecules.isPlainHydrogen(atom)
            || atom.getMassNumber() != null
            || (bearer.getBondCount() == 2 && showsGeometry(container, bond));
      }
    }
    return false;
  }

  private static boolean showsGeometry(IAtomContainer container, IBond bond) {
    for (IStereoElement<?, ?> element : container.stereoElements()) {
      if (element instanceof IDoubleBondStereochemistry && element.getCarriers().contains(bond)) {
        return true;
      }
    }
    return false;
  }

  private Atom read(IAtom atom, boolean points) {
    int charge = CdkMolecules.charge(atom);
    int hydrogens = atom.getImplicitHydrogenCount();
    for (IBond bond : atom.bonds()) {
      IAtom other = bond.getOther(atom);
      if (place(other) < 0 && CdkMolecules.element(other) == IAtom.H) {
        hydrogens++;
      } else if (place(other) < 0) {
        // The metal of a salt that was drawn with a bond.
        charge -= CdkMolecules.order(bond);
      }
    }
    int isotope = atom.getMassNumber() == null ? 0 : atom.getMassNumber();
    return points && CdkMolecules.element(atom) == 0
        ? new Atom(0, 0, 0, atom.getMapIdx() > 0 ? atom.getMapIdx() : isotope)
        : new Atom(charge, hydrogens, isotope, 0);
  }

  private void read(ITetrahedralChirality stereo) {
    int atom = place(stereo.getChiralAtom());
    int[] ligands = new int[4];
    Arrays.setAll(
        ligands,
        i -> place(stereo.getLigands()[i]) == atom ? IMPLICIT : place(stereo.getLigands()[i]));
    Centre centre =
        Centre.of(atom, ligands, stereo.getStereo() == ITetrahedralChirality.Stereo.ANTI_CLOCKWISE);
    if (atom >= 0 && centre.sense(ligand -> ligand) != 0 && !hasTwins(atom)) {
      centres.add(centre);
    }
  }

  private void read(IDoubleBondStereochemistry stereo) {
    IBond bond = stereo.getStereoBond();
    int from = place(bond.getBegin());
    int to = place(bond.getEnd());
    if (from < 0 || to < 0 || bond.isAromatic() || hasTwins(from) || hasTwins(to)) {
      return;
    }
    int fromNeighbour = neighbour(from, to);
    int toNeighbour = neighbour(to, from);
    boolean cis = stereo.getStereo() == IDoubleBondStereochemistry.Conformation.TOGETHER;
    for (IBond carrier : stereo.getBonds()) {
      boolean atFrom = carrier.contains(bond.getBegin());
      int named = place(carrier.getOther(atFrom ? bond.getBegin() : bond.getEnd()));
      cis ^= named != (atFrom ? fromNeighbour : toNeighbour);
    }
    if (fromNeighbour >= 0 && toNeighbour >= 0) {
      doubleBonds.add(new DoubleBond(from, to, fromNeighbour, toNeighbour, cis));
    }
  }

  private int neighbour(int end, int otherEnd) {
    for (int arc = graph.firstArc(end); arc < graph.endArc(end); arc++) {
      if (graph.target(arc) != otherEnd) {
        return graph.target(arc);
      }
    }
    return IMPLICIT;
  }

  /** Tells whether two equal ends of chains make a stereo mark on the atom meaningless. */
  private boolean hasTwins(int atom) {
    for (int a = graph.firstArc(atom); a < graph.endArc(atom); a++) {
      for (int b = graph.firstArc(atom); b < a; b++) {
        int v = graph.target(a);
        int w = graph.target(b);
        if (graph.degree(v) + graph.degree(w) == 2
            && graph.label(v) == graph.label(w)
            && graph.arcLabel(a) == graph.arcLabel(b)
            && atoms.get(v).equals(atoms.get(w))) {
          return true;
        }
      }
    }
    return false;
  }
}
