package org.struclus.chemistry.write;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.openscience.cdk.graph.Cycles;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.struclus.chemistry.BondLabel;
import org.struclus.chemistry.tautomer.MobileBonds;
import org.struclus.graph.GraphBuilder;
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
  private final BitSet cutAmidines = new BitSet();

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
    GroupForms groups = new GroupForms(pattern, forms);
    for (int v = 0; v < pattern.vertexCount(); v++) {
      groups.addPolarBonds(v);
    }
    if (tautomers) {
      forms.addTautomers(pattern);
      for (int v = 0; v < pattern.vertexCount(); v++) {
        if (groups.isCutYlidene(v)) {
          forms.addTautomers(withAmineAt(v, pattern));
        }
      }
      for (int v = 0; v < pattern.vertexCount(); v++) {
        forms.addFusionBonds(v);
        groups.addCutAmidine(v);
        groups.addSultam(v);
        groups.addCutPyrone(v);
        groups.addCutAzo(v);
        groups.addCutEnamine(v);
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

  /** Tells whether an open carbon's bond to nitrogen is double only in an amidine or the like. */
  boolean isCutAmidine(int v) {
    return cutAmidines.get(v);
  }

  void allowAmidine(int carbon, int nitrogen) {
    allow(carbon, nitrogen, BondLabel.DOUBLE);
    cutAmidines.set(carbon);
  }

  private static LabelledGraph withAmineAt(int site, LabelledGraph pattern) {
    GraphBuilder longer = LabelledGraph.builder();
    for (int v = 0; v < pattern.vertexCount(); v++) {
      longer.addVertex(pattern.label(v));
      for (int arc = pattern.firstArc(v);
          arc < pattern.endArc(v) && pattern.target(arc) < v;
          arc++) {
        longer.addEdge(pattern.target(arc), v, pattern.arcLabel(arc));
      }
    }
    longer.addEdge(site, longer.addVertex(IAtom.N), BondLabel.SINGLE);
    return longer.build();
  }

  // The structure is the pattern, or the pattern with one more atom. That one is a guess, so it
  // lifts no guard.
  private void addTautomers(LabelledGraph structure) {
    IAtomContainer lookalike = ReadableSmiles.lookalike(structure.withRingMarks(true));
    Cycles.markRingAtomsAndBonds(lookalike);
    MobileBonds.find(
        lookalike,
        new MobileBonds.Differences() {
          @Override
          public void bond(int from, int to, int order) {
            if (Math.max(from, to) >= graph.vertexCount()) {
              return;
            }
            if (order == 0 || graph.arcLabel(graph.arc(from, to)) != BondLabel.AROMATIC) {
              allow(from, to, order == 0 ? BondLabel.AROMATIC : order);
            } else {
              allow(from, to, BondLabel.SINGLE);
              allow(from, to, BondLabel.DOUBLE);
            }
          }

          @Override
          public void site(int atom) {
            if (structure.vertexCount() == graph.vertexCount()) {
              sites.set(atom);
            }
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

  IntStream arcs(int v) {
    return IntStream.range(graph.firstArc(v), graph.endArc(v));
  }

  IntStream neighbours(int v) {
    return arcs(v).map(graph::target);
  }

  IntStream aromaticNeighbours(int v) {
    return arcs(v).filter(arc -> graph.arcLabel(arc) == BondLabel.AROMATIC).map(graph::target);
  }

  void allow(int from, int to, int label) {
    labels[graph.arc(from, to)] |= 1 << label;
    labels[graph.arc(to, from)] |= 1 << label;
  }
}
