package org.struclus.chemistry.write;

import org.openscience.cdk.interfaces.IAtom;
import org.struclus.chemistry.BondLabel;
import org.struclus.graph.LabelledGraph;

/** Adds to {@link DrawnForms} the other drawings of single groups, each seen from one atom. */
final class GroupForms {
  private static final int RING_SINGLE = LabelledGraph.RING_MARK | BondLabel.SINGLE;
  private static final int RING_DOUBLE = LabelledGraph.RING_MARK | BondLabel.DOUBLE;

  private final LabelledGraph graph;
  private final DrawnForms forms;

  GroupForms(LabelledGraph graph, DrawnForms forms) {
    this.graph = graph;
    this.forms = forms;
  }

  void addPolarBonds(int v) {
    int element = graph.label(v);
    boolean hypervalent =
        element == IAtom.S || element == IAtom.P || element == IAtom.Se || element == IAtom.As;
    for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
      int w = graph.target(arc);
      if (graph.arcLabel(arc) != BondLabel.DOUBLE) {
        if (element == IAtom.N
            && graph.label(w) == IAtom.O
            && graph.degree(w) == 1
            && forms.aromaticNeighbours(v).count() == 2) {
          forms.allow(v, w, BondLabel.DOUBLE);
        }
        continue;
      }
      if (hypervalent && (graph.degree(v) > 1 || graph.label(w) == IAtom.O)) {
        forms.allow(v, w, BondLabel.SINGLE);
      } else if (element == IAtom.N && isCumulated(v)) {
        forms.allow(v, w, graph.degree(w) == 1 ? BondLabel.TRIPLE : BondLabel.SINGLE);
      }
    }
  }

  private boolean endsDoubleBond(int v) {
    return graph.degree(v) == 1 && graph.arcLabel(graph.firstArc(v)) == BondLabel.DOUBLE;
  }

  private boolean isCumulated(int v) {
    return graph.degree(v) == 2
        && graph.arcLabel(graph.firstArc(v)) == BondLabel.DOUBLE
        && graph.arcLabel(graph.firstArc(v) + 1) == BondLabel.DOUBLE;
  }

  /**
   * Loosens the bonds from an open carbon to nitrogen, for the cut-off carbon of a guanidine or
   * thiourea. Where a plain imine is likely too, a guard keeps that out.
   */
  void addCutAmidine(int v) {
    if (graph.label(v) != IAtom.C
        || graph.degree(v) > 2
        || forms.arcs(v).anyMatch(arc -> graph.arcLabel(arc) != BondLabel.SINGLE)) {
      return;
    }
    boolean betweenNitrogens =
        graph.degree(v) == 2 && forms.neighbours(v).allMatch(w -> graph.label(w) == IAtom.N);
    for (int w : forms.neighbours(v).toArray()) {
      if (graph.label(w) != IAtom.N || graph.degree(w) > 2) {
        continue;
      }
      if (betweenNitrogens || (graph.degree(v) == 1 && isAcidic(w))) {
        forms.allow(v, w, BondLabel.DOUBLE);
      } else if (!graph.hasRingMark(graph.arc(v, w))
          && !forms.varies(graph.arc(v, w))
          && !isAcylated(w)
          && (graph.degree(v) == 1 || isAcidic(w))) {
        forms.allowAmidine(v, w);
      }
    }
  }

  // A sulfonamide's nitrogen, or one whose hydrogen moves anyway and that is no amide's.
  private boolean isAcidic(int nitrogen) {
    return forms
        .neighbours(nitrogen)
        .anyMatch(
            w ->
                graph.label(w) == IAtom.S
                    || graph.label(w) == IAtom.P
                    || (graph.label(w) == IAtom.C && forms.isSite(nitrogen) && isAmidine(w)));
  }

  private boolean isAmidine(int carbon) {
    return forms
        .arcs(carbon)
        .anyMatch(
            arc ->
                graph.arcLabel(arc) == BondLabel.DOUBLE
                    && graph.label(graph.target(arc)) == IAtom.N);
  }

  private boolean isAcylated(int nitrogen) {
    return forms
        .neighbours(nitrogen)
        .anyMatch(
            w ->
                graph.label(w) == IAtom.C
                    && forms.arcs(w).anyMatch(arc -> graph.arcLabel(arc) == BondLabel.DOUBLE));
  }

  /**
   * Tells whether the pattern ends in a double bond from a ring or a nitrogen, as an enaminone's
   * may.
   */
  boolean isCutYlidene(int v) {
    if (!endsDoubleBond(v)) {
      return false;
    }
    int w = graph.target(graph.firstArc(v));
    boolean onRing = forms.arcs(w).anyMatch(graph::hasRingMark);
    return graph.label(v) == IAtom.C
        ? onRing || graph.label(w) == IAtom.N
        : graph.label(v) == IAtom.N && onRing;
  }

  /** A ring's enamine is drawn as an imine if an ester beyond the pattern is drawn as its enol. */
  void addCutEnamine(int v) {
    for (int arc = graph.firstArc(v);
        graph.label(v) == IAtom.N && graph.degree(v) == 2 && arc < graph.endArc(v);
        arc++) {
      int alpha = graph.target(arc);
      for (int next = graph.firstArc(alpha);
          graph.arcKind(arc) == RING_SINGLE && next < graph.endArc(alpha);
          next++) {
        int beta = graph.target(next);
        if (graph.arcKind(next) == RING_DOUBLE
            && graph.label(alpha) == IAtom.C
            && graph.label(beta) == IAtom.C
            && graph.degree(beta) == 2) {
          forms.allow(v, alpha, BondLabel.DOUBLE);
          forms.allow(alpha, beta, BondLabel.SINGLE);
        }
      }
    }
  }

  /**
   * A coumarin or N-alkyl pyridone with a hydroxyl beyond the pattern is also drawn as its 4-one.
   */
  void addCutPyrone(int v) {
    if (graph.label(v) == IAtom.O && endsDoubleBond(v)) {
      int carbon = graph.target(graph.firstArc(v));
      if (forms
          .aromaticNeighbours(carbon)
          .anyMatch(
              w ->
                  graph.label(w) == IAtom.O
                      || (graph.label(w) == IAtom.N && graph.degree(w) == 3))) {
        forms.allow(v, carbon, BondLabel.SINGLE);
      }
    }
  }

  /** An azo group that the pattern cuts is also drawn as a hydrazone. */
  void addCutAzo(int v) {
    if (isCutAzo(v)) {
      forms.allow(v, graph.target(graph.firstArc(v)), BondLabel.SINGLE);
    }
  }

  boolean isCutAzo(int v) {
    return graph.label(v) == IAtom.N
        && endsDoubleBond(v)
        && graph.label(graph.target(graph.firstArc(v))) == IAtom.N
        && !isCumulated(graph.target(graph.firstArc(v)));
  }

  void addSultam(int v) {
    for (int arc = graph.firstArc(v); graph.label(v) == IAtom.S && arc < graph.endArc(v); arc++) {
      int w = graph.target(arc);
      if (graph.degree(v) == 4
          && graph.label(w) == IAtom.N
          && graph.degree(w) == 2
          && graph.hasRingMark(arc)) {
        forms.allow(v, w, BondLabel.DOUBLE);
      }
    }
  }
}
