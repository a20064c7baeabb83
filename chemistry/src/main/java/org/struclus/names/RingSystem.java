package org.struclus.names;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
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
  private static final int ANY = -1;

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
    return sum(v -> bonds(v, ANY)) / 2 - size() + 1;
  }

  int count(int element) {
    return sum(v -> graph.label(v) == element ? 1 : 0);
  }

  IntStream neighbours(int atom) {
    return IntStream.range(graph.firstArc(atom), graph.endArc(atom))
        .map(graph::target)
        .filter(this::holds);
  }

  /** Tells an atom without a double or aromatic bond in the system. */
  boolean isSaturated(int atom) {
    return bonds(atom, BondLabel.SINGLE) == bonds(atom, ANY);
  }

  boolean isSaturated() {
    return saturatedAtoms() == size();
  }

  int saturatedAtoms() {
    return sum(v -> isSaturated(v) ? 1 : 0);
  }

  int aromaticAtoms() {
    return sum(v -> Math.min(1, bonds(v, BondLabel.AROMATIC)));
  }

  /** Returns the oxo and thioxo groups on the system. */
  BitSet oxoAtoms() {
    BitSet oxo = new BitSet();
    for (int v = atoms.nextSetBit(0); v >= 0; v = atoms.nextSetBit(v + 1)) {
      for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
        oxo.set(graph.target(arc), isOxo(graph, arc));
      }
    }
    return oxo;
  }

  boolean hasOxo(int atom) {
    boolean oxo = false;
    for (int arc = graph.firstArc(atom); arc < graph.endArc(atom); arc++) {
      oxo |= isOxo(graph, arc);
    }
    return oxo;
  }

  /** Tells whether an arc leads to an oxo or thioxo group. */
  static boolean isOxo(LabelledGraph graph, int arc) {
    int w = graph.target(arc);
    return graph.arcLabel(arc) == BondLabel.DOUBLE
        && graph.degree(w) == 1
        && (graph.label(w) == IAtom.O || graph.label(w) == IAtom.S);
  }

  // Naming a core asks for these hundreds of times, so they do without streams.
  private int sum(IntUnaryOperator ofAtom) {
    int sum = 0;
    for (int v = atoms.nextSetBit(0); v >= 0; v = atoms.nextSetBit(v + 1)) {
      sum += ofAtom.applyAsInt(v);
    }
    return sum;
  }

  private int bonds(int atom, int label) {
    int count = 0;
    for (int arc = graph.firstArc(atom); arc < graph.endArc(atom); arc++) {
      count += holds(graph.target(arc)) && (label == ANY || graph.arcLabel(arc) == label) ? 1 : 0;
    }
    return count;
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
