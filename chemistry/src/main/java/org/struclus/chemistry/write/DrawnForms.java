package org.struclus.chemistry.write;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.openscience.cdk.graph.Cycles;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.struclus.chemistry.BondLabel;
import org.struclus.chemistry.tautomer.MobileBonds;
import org.struclus.graph.LabelledGraph;

/**
 * The labels that each of a pattern's bonds can have in molecules as they are drawn, before they
 * are standardized. The pattern alone decides, so that the SMARTS does not depend on how the
 * members were spelled. Most hydrogens that come from outside it are therefore missed.
 */
public final class DrawnForms {
  private final LabelledGraph graph;
  // For each arc, a bit for each label.
  private final int[] labels;
  private final BitSet sites = new BitSet();

  private DrawnForms(LabelledGraph graph) {
    this.graph = graph;
    labels =
        IntStream.range(0, 2 * graph.edgeCount()).map(arc -> 1 << graph.arcLabel(arc)).toArray();
  }

  /** Allows each bond its own label only. */
  public static DrawnForms exact(LabelledGraph pattern) {
    return new DrawnForms(pattern);
  }

  public static DrawnForms of(LabelledGraph pattern, boolean tautomers) {
    DrawnForms forms = new DrawnForms(pattern);
    for (int v = 0; v < pattern.vertexCount(); v++) {
      forms.addPolarBonds(v);
    }
    if (tautomers) {
      forms.addTautomers();
      for (int v = 0; v < pattern.vertexCount(); v++) {
        forms.addFusionBonds(v);
        forms.addCutAmidine(v);
        forms.addSultam(v);
      }
    }
    return forms;
  }

  boolean allows(int arc, int label) {
    return (labels[arc] & 1 << label) != 0;
  }

  boolean varies(int arc) {
    return Integer.bitCount(labels[arc]) > 1;
  }

  /** Tells whether an atom gains or loses a double bond in another tautomer. */
  boolean isSite(int v) {
    return sites.get(v);
  }

  private void addPolarBonds(int v) {
    int element = graph.label(v);
    boolean hypervalent =
        element == IAtom.S || element == IAtom.P || element == IAtom.Se || element == IAtom.As;
    for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
      int w = graph.target(arc);
      if (graph.arcLabel(arc) != BondLabel.DOUBLE) {
        if (element == IAtom.N
            && graph.label(w) == IAtom.O
            && graph.degree(w) == 1
            && aromaticNeighbours(v).count() == 2) {
          allow(v, w, BondLabel.DOUBLE);
        }
        continue;
      }
      if (hypervalent && (graph.degree(v) > 1 || graph.label(w) == IAtom.O)) {
        allow(v, w, BondLabel.SINGLE);
      } else if (element == IAtom.N && isCumulated(v)) {
        allow(v, w, graph.degree(w) == 1 ? BondLabel.TRIPLE : BondLabel.SINGLE);
      }
    }
  }

  private boolean isCumulated(int v) {
    return graph.degree(v) == 2
        && graph.arcLabel(graph.firstArc(v)) == BondLabel.DOUBLE
        && graph.arcLabel(graph.firstArc(v) + 1) == BondLabel.DOUBLE;
  }

  private void addTautomers() {
    IAtomContainer lookalike = ReadableSmiles.lookalike(graph.withRingMarks(true));
    Cycles.markRingAtomsAndBonds(lookalike);
    MobileBonds.find(
        lookalike,
        new MobileBonds.Differences() {
          @Override
          public void bond(int from, int to, int order) {
            if (order == 0 || graph.arcLabel(graph.arc(from, to)) != BondLabel.AROMATIC) {
              allow(from, to, order == 0 ? BondLabel.AROMATIC : order);
            } else {
              allow(from, to, BondLabel.SINGLE);
              allow(from, to, BondLabel.DOUBLE);
            }
          }

          @Override
          public void site(int atom) {
            sites.set(atom);
          }
        });
  }

  /** A tautomer may be aromatic only around two rings, and then the bond between them is not. */
  private void addFusionBonds(int v) {
    for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
      int w = graph.target(arc);
      if (v < w
          && isFusionAtom(v)
          && isFusionAtom(w)
          && graph.hasRingMark(arc)
          && !closesBenzene(v, w, v, 5)
          && (isNearSite(v, 2) || isNearSite(w, 2))) {
        allow(v, w, BondLabel.SINGLE);
        allow(v, w, BondLabel.AROMATIC);
      }
    }
  }

  private boolean isFusionAtom(int v) {
    return graph.degree(v) == 3
        && arcs(v).filter(arc -> graph.arcLabel(arc) == BondLabel.AROMATIC).count() >= 2;
  }

  private boolean closesBenzene(int from, int v, int end, int length) {
    return length == 0
        ? v == end
        : graph.label(v) == IAtom.C
            && aromaticNeighbours(v)
                .anyMatch(w -> w != from && closesBenzene(v, w, end, length - 1));
  }

  private boolean isNearSite(int v, int reach) {
    return sites.get(v)
        || (reach > 0 && aromaticNeighbours(v).anyMatch(w -> isNearSite(w, reach - 1)));
  }

  /**
   * Loosens the bonds from an open carbon to nitrogen where an imine is rare, but the cut-off
   * carbon of a guanidine or thiourea is not.
   */
  private void addCutAmidine(int v) {
    if (graph.label(v) != IAtom.C
        || graph.degree(v) > 2
        || arcs(v).anyMatch(arc -> graph.arcLabel(arc) != BondLabel.SINGLE)) {
      return;
    }
    boolean betweenNitrogens =
        graph.degree(v) == 2 && neighbours(v).allMatch(w -> graph.label(w) == IAtom.N);
    for (int w : neighbours(v).toArray()) {
      if (graph.label(w) == IAtom.N
          && graph.degree(w) <= 2
          && (betweenNitrogens || (graph.degree(v) == 1 && isAcidic(w)))) {
        allow(v, w, BondLabel.DOUBLE);
      }
    }
  }

  // A sulfonamide's nitrogen, or one whose hydrogen moves anyway and that is no amide's.
  private boolean isAcidic(int nitrogen) {
    return neighbours(nitrogen)
        .anyMatch(
            w ->
                graph.label(w) == IAtom.S
                    || graph.label(w) == IAtom.P
                    || (graph.label(w) == IAtom.C && sites.get(nitrogen) && isAmidine(w)));
  }

  private boolean isAmidine(int carbon) {
    return arcs(carbon)
        .anyMatch(
            arc ->
                graph.arcLabel(arc) == BondLabel.DOUBLE
                    && graph.label(graph.target(arc)) == IAtom.N);
  }

  private void addSultam(int v) {
    for (int arc = graph.firstArc(v); graph.label(v) == IAtom.S && arc < graph.endArc(v); arc++) {
      int w = graph.target(arc);
      if (graph.degree(v) == 4
          && graph.label(w) == IAtom.N
          && graph.degree(w) == 2
          && graph.hasRingMark(arc)) {
        allow(v, w, BondLabel.DOUBLE);
      }
    }
  }

  private IntStream arcs(int v) {
    return IntStream.range(graph.firstArc(v), graph.endArc(v));
  }

  private IntStream neighbours(int v) {
    return arcs(v).map(graph::target);
  }

  private IntStream aromaticNeighbours(int v) {
    return arcs(v).filter(arc -> graph.arcLabel(arc) == BondLabel.AROMATIC).map(graph::target);
  }

  private void allow(int from, int to, int label) {
    labels[graph.arc(from, to)] |= 1 << label;
    labels[graph.arc(to, from)] |= 1 << label;
  }
}
