package org.struclus.chemistry.stereo;

import java.util.Locale;
import org.openscience.cdk.interfaces.IAtom;
import org.struclus.chemistry.cdk.ElementSymbols;
import org.struclus.chemistry.stereo.StereoMolecule.Atom;
import org.struclus.graph.EdgeLabels;
import org.struclus.graph.LabelledGraph;

/** Writes one atom of a SMILES, in brackets only where it needs them. */
final class AtomSymbols {
  private static final int NOT_IMPLIED = -1;

  private AtomSymbols() {}

  static boolean isAromatic(LabelledGraph graph, int v) {
    for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
      if (graph.arcLabel(arc) == EdgeLabels.AROMATIC) {
        return graph.label(v) != 0;
      }
    }
    return false;
  }

  static void append(StringBuilder text, StereoMolecule molecule, int v, String chirality) {
    Atom atom = molecule.atoms().get(v);
    boolean aromatic = isAromatic(molecule.graph(), v);
    String symbol = ElementSymbols.of(molecule.graph().label(v));
    symbol = aromatic ? symbol.toLowerCase(Locale.ROOT) : symbol;
    if (chirality.isEmpty()
        && (atom.charge() | atom.isotope() | atom.point()) == 0
        && atom.hydrogens() == impliedHydrogens(molecule.graph(), v, aromatic)) {
      text.append(symbol);
      return;
    }
    text.append('[');
    if (atom.isotope() > 0) {
      text.append(atom.isotope());
    }
    text.append(symbol).append(chirality);
    appendCount(text, 'H', atom.hydrogens());
    appendCount(text, atom.charge() < 0 ? '-' : '+', Math.abs(atom.charge()));
    if (atom.point() > 0) {
      text.append(':').append(atom.point());
    }
    text.append(']');
  }

  private static void appendCount(StringBuilder text, char sign, int count) {
    if (count > 0) {
      text.append(sign);
    }
    if (count > 1) {
      text.append(count);
    }
  }

  private static int impliedHydrogens(LabelledGraph graph, int v, boolean aromatic) {
    int bonds = 0;
    for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
      if (graph.arcLabel(arc) == 0) {
        return NOT_IMPLIED;
      }
      bonds += graph.arcLabel(arc) == EdgeLabels.AROMATIC ? 1 : graph.arcLabel(arc);
    }
    int valence =
        switch (graph.label(v)) {
          case 0 -> bonds;
          case IAtom.B -> 3;
          case IAtom.C -> 4;
          case IAtom.N, IAtom.P -> bonds > 3 ? 5 : 3;
          case IAtom.O -> 2;
          case IAtom.S -> bonds > 4 ? 6 : bonds > 2 ? 4 : 2;
          case IAtom.F, IAtom.Cl, IAtom.Br, IAtom.I -> 1;
          default -> NOT_IMPLIED;
        };
    int free = valence - bonds;
    return free < 0 ? NOT_IMPLIED : aromatic ? Math.max(0, free - 1) : free;
  }
}
