package org.struclus.chemistry.write;

import org.openscience.cdk.interfaces.IAtom;
import org.struclus.chemistry.BondLabel;
import org.struclus.graph.LabelledGraph;

/**
 * What else a SMARTS must ask of each atom, so that its loosened bonds let in no other compound: an
 * oxo group is no ether, and an imine's carbon is not saturated.
 */
record AtomGuards(LabelledGraph graph, DrawnForms forms) {
  String of(int v) {
    if (forms.isCutAmidine(v)) {
      return ";$(*-[#7,#8H1,#16H1,$(*=*[#8H1])])";
    }
    boolean loosened = false;
    boolean multiple = false;
    boolean aromatic = false;
    for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
      loosened |= forms.varies(arc);
      multiple |= graph.arcLabel(arc) == BondLabel.DOUBLE;
      aromatic |= graph.arcLabel(arc) == BondLabel.AROMATIC;
    }
    if (!loosened || !(multiple || aromatic)) {
      return "";
    }
    return switch (graph.label(v)) {
      case IAtom.O -> multiple ? "D1" : "";
      case IAtom.S, IAtom.Se -> graph.degree(v) == 1 && multiple ? "D1" : "";
      case IAtom.C -> carbonGuard(v, aromatic);
      case IAtom.N -> new GroupForms(graph, forms).isCutAzo(v) ? ";$(*=*)" : "";
      case IAtom.P -> "X4";
      default -> "";
    };
  }

  private String carbonGuard(int v, boolean aromatic) {
    boolean staysAromatic = aromatic;
    boolean imine = false;
    for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
      staysAromatic &= graph.arcLabel(arc) != BondLabel.AROMATIC || !forms.varies(arc);
      imine |= graph.arcLabel(arc) == BondLabel.DOUBLE && graph.label(graph.target(arc)) == IAtom.N;
    }
    if (staysAromatic || forms.isSite(v)) {
      return "";
    }
    // With a free place, it could be the carbonyl of an amide.
    return imine && graph.degree(v) < 3 ? "X3!$(*=[#8,#16])" : "X3";
  }
}
