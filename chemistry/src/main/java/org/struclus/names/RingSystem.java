package org.struclus.names;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.openscience.cdk.interfaces.IAtom;
import org.struclus.chemistry.BondLabel;
import org.struclus.graph.GraphBuilder;
import org.struclus.graph.LabelledGraph;

/**
 * Rings that share bonds. Those of a spiro compound are two systems.
 *
 * @param graph the whole core, with ring marks on the cycles that it holds itself
 */
record RingSystem(LabelledGraph graph, BitSet atoms) {
  static List<RingSystem> in(LabelledGraph graph) {
    Set<BitSet> rings = new LinkedHashSet<>();
    for (int v = 0; v < graph.vertexCount(); v++) {
      for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
        if (graph.hasRingMark(arc) && v < graph.target(arc)) {
          rings.add(smallestRing(graph, v, graph.target(arc)));
        }
      }
    }
    List<RingSystem> systems = new ArrayList<>();
    for (BitSet ring : rings) {
      BitSet joined = (BitSet) ring.clone();
      for (int i = systems.size() - 1; i >= 0; i--) {
        if (systems.get(i).atoms.stream().filter(joined::get).count() > 1) {
          joined.or(systems.remove(i).atoms);
          i = systems.size();
        }
      }
      systems.add(new RingSystem(graph, joined));
    }
    return systems;
  }

  boolean holds(int atom) {
    return atoms.get(atom);
  }

  int size() {
    return atoms.cardinality();
  }

  int ringCount() {
    return atoms.stream().map(v -> (int) neighbours(v).count()).sum() / 2 - size() + 1;
  }

  int count(int element) {
    return (int) atoms.stream().filter(v -> graph.label(v) == element).count();
  }

  IntStream neighbours(int atom) {
    return IntStream.range(graph.firstArc(atom), graph.endArc(atom))
        .map(graph::target)
        .filter(this::holds);
  }

  /** Tells an atom without a double or aromatic bond in the system. */
  boolean isSaturated(int atom) {
    return neighbours(atom).allMatch(w -> graph.arcLabel(graph.arc(atom, w)) == BondLabel.SINGLE);
  }

  boolean isSaturated() {
    return saturatedAtoms() == size();
  }

  int saturatedAtoms() {
    return (int) atoms.stream().filter(this::isSaturated).count();
  }

  int aromaticAtoms() {
    return (int)
        atoms.stream()
            .filter(
                v ->
                    neighbours(v)
                        .anyMatch(w -> graph.arcLabel(graph.arc(v, w)) == BondLabel.AROMATIC))
            .count();
  }

  /** Returns the oxo and thioxo groups on the system. */
  BitSet oxoAtoms() {
    BitSet oxo = new BitSet();
    atoms.stream().flatMap(this::oxoArcs).map(graph::target).forEach(oxo::set);
    return oxo;
  }

  boolean hasOxo(int atom) {
    return oxoArcs(atom).findAny().isPresent();
  }

  /** Tells whether an arc leads to an oxo or thioxo group. */
  static boolean isOxo(LabelledGraph graph, int arc) {
    int w = graph.target(arc);
    return graph.arcLabel(arc) == BondLabel.DOUBLE
        && graph.degree(w) == 1
        && (graph.label(w) == IAtom.O || graph.label(w) == IAtom.S);
  }

  private IntStream oxoArcs(int atom) {
    return IntStream.range(graph.firstArc(atom), graph.endArc(atom))
        .filter(arc -> isOxo(graph, arc));
  }

  /** Returns the elements and their links without bond orders. The vertices keep their order. */
  LabelledGraph skeleton(boolean withOxo) {
    BitSet kept = withOxo ? oxoAtoms() : new BitSet();
    kept.or(atoms);
    GraphBuilder skeleton = LabelledGraph.builder();
    int[] vertices = new int[graph.vertexCount()];
    for (int v : kept.stream().toArray()) {
      vertices[v] = skeleton.addVertex(graph.label(v));
      for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
        if (graph.target(arc) < v && kept.get(graph.target(arc))) {
          skeleton.addEdge(vertices[graph.target(arc)], vertices[v], BondLabel.SINGLE);
        }
      }
    }
    return skeleton.build();
  }

  /** Returns the smallest ring through each bond, each once. */
  List<RingSystem> rings() {
    return atoms.stream()
        .boxed()
        .flatMap(v -> neighbours(v).filter(w -> w > v).mapToObj(w -> smallestRing(graph, v, w)))
        .distinct()
        .map(ring -> new RingSystem(graph, ring))
        .toList();
  }

  private static BitSet smallestRing(LabelledGraph graph, int from, int to) {
    int[] previous = new int[graph.vertexCount()];
    Arrays.fill(previous, -1);
    previous[from] = from;
    IntArrayList queue = IntArrayList.of(from);
    for (int i = 0; previous[to] < 0; i++) {
      int v = queue.getInt(i);
      for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
        int w = graph.target(arc);
        if (graph.hasRingMark(arc) && previous[w] < 0 && (v != from || w != to)) {
          previous[w] = v;
          queue.add(w);
        }
      }
    }
    BitSet ring = new BitSet();
    for (int v = to; !ring.get(v); v = previous[v]) {
      ring.set(v);
    }
    return ring;
  }
}
