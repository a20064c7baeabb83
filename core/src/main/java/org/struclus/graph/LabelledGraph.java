package org.struclus.graph;

import java.io.Serializable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An immutable, simple, undirected graph with integer labels on its vertices and edges.
 *
 * <p>Each edge is held as two <em>arcs</em>, one from either end. The arcs of a vertex are numbered
 * from {@link #firstArc} up to {@link #endArc}, in the order of their targets.
 *
 * <p>An edge can carry a <em>ring mark</em>. Matching treats the mark as part of the label, so that
 * in marked graphs a ring edge matches only ring edges. A pattern keeps the marks of the graph it
 * was cut from, even where it holds only part of the ring.
 */
public final class LabelledGraph implements Serializable {
  /** The largest label of a vertex or an edge. Labels count from 0. */
  public static final int MAX_LABEL = 0x7FFF;

  /** The most vertices, and the most edges, that one graph may have. */
  public static final int MAX_SIZE = 0x7FFF;

  /** The bit of {@link #arcKind} that holds the ring mark. */
  public static final int RING_MARK = 0x8000;

  private static final long serialVersionUID = 1;

  private final char[] labels;
  private final char[] firstArcs;
  // The kind in the high half and the target in the low half.
  private final int[] arcs;
  private final int[] surroundings;
  private final boolean canonical;

  LabelledGraph(char[] labels, char[] firstArcs, int[] arcs, boolean canonical) {
    this.labels = labels;
    this.firstArcs = firstArcs;
    this.arcs = arcs;
    this.canonical = canonical;
    this.surroundings = new int[labels.length];
    for (int v = 0; v < labels.length; v++) {
      surroundings[v] = summarise(v);
    }
  }

  /** Starts an empty graph. */
  public static GraphBuilder builder() {
    return new GraphBuilder();
  }

  public int vertexCount() {
    return labels.length;
  }

  public int edgeCount() {
    return arcs.length / 2;
  }

  /** Returns vertices plus edges, the size by which coverage is measured. */
  public int size() {
    return labels.length + arcs.length / 2;
  }

  public int label(int vertex) {
    return labels[vertex];
  }

  public int degree(int vertex) {
    return firstArcs[vertex + 1] - firstArcs[vertex];
  }

  public int firstArc(int vertex) {
    return firstArcs[vertex];
  }

  /** Returns one more than the vertex's last arc. */
  public int endArc(int vertex) {
    return firstArcs[vertex + 1];
  }

  public int target(int arc) {
    return arcs[arc] & 0xFFFF;
  }

  /** Returns the edge's label, without its ring mark. */
  public int arcLabel(int arc) {
    return arcKind(arc) & MAX_LABEL;
  }

  public boolean hasRingMark(int arc) {
    return arcs[arc] < 0;
  }

  /** Returns the edge's label together with its {@link #RING_MARK}: what a match must preserve. */
  public int arcKind(int arc) {
    return arcs[arc] >>> 16;
  }

  /** Returns the arc between two vertices, or -1 if they are not adjacent. */
  public int arc(int from, int to) {
    for (int arc = firstArcs[from], end = firstArcs[from + 1]; arc < end; arc++) {
      if (target(arc) == to) {
        return arc;
      }
    }
    return -1;
  }

  /**
   * Returns a bit set that sums up a vertex's edges and neighbours. A vertex can only be matched to
   * one that has all its bits.
   */
  public int surroundings(int vertex) {
    return surroundings[vertex];
  }

  /** Returns this graph with marks on exactly the edges that lie on a cycle, or on none. */
  public LabelledGraph withRingMarks(boolean marked) {
    boolean[] onCycle = marked ? Cycles.arcsOnCycles(this) : new boolean[arcs.length];
    int[] changed = new int[arcs.length];
    for (int arc = 0; arc < arcs.length; arc++) {
      changed[arc] = onCycle[arc] ? arcs[arc] | RING_MARK << 16 : arcs[arc] & ~(RING_MARK << 16);
    }
    return Arrays.equals(arcs, changed)
        ? this
        : new LabelledGraph(labels, firstArcs, changed, false);
  }

  /** Returns this graph with its vertices in an order that follows from its structure alone. */
  public LabelledGraph canonical() {
    return canonical ? this : renumbered(CanonicalOrder.positions(this));
  }

  /** Returns a hash of the {@link #canonical} graph, the same for isomorphic graphs. */
  public long key() {
    LabelledGraph graph = canonical();
    long hash = labels.length;
    for (int v = 0; v < labels.length; v++) {
      hash = Hashing.mix(hash, (long) graph.labels[v] << 16 | graph.degree(v));
    }
    for (int arc : graph.arcs) {
      hash = Hashing.mix(hash, arc);
    }
    return hash;
  }

  /** Compares vertex by vertex. Compare {@link #canonical} graphs to test for isomorphism. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LabelledGraph that
        && Arrays.equals(labels, that.labels)
        && Arrays.equals(firstArcs, that.firstArcs)
        && Arrays.equals(arcs, that.arcs);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(labels) + Arrays.hashCode(arcs);
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (int v = 0; v < labels.length; v++) {
      text.append(v == 0 ? "" : " ").append(v).append(':').append(label(v));
      for (int arc = firstArc(v); arc < endArc(v) && target(arc) < v; arc++) {
        text.append('(').append(arcLabel(arc)).append(hasRingMark(arc) ? '@' : '-');
        text.append(target(arc)).append(')');
      }
    }
    return text.toString();
  }

  private LabelledGraph renumbered(int[] positions) {
    int n = labels.length;
    int[] vertexAt = new int[n];
    for (int v = 0; v < n; v++) {
      vertexAt[positions[v]] = v;
    }
    char[] newLabels = new char[n];
    char[] newFirstArcs = new char[n + 1];
    for (int p = 0; p < n; p++) {
      newLabels[p] = labels[vertexAt[p]];
      newFirstArcs[p + 1] = (char) (newFirstArcs[p] + degree(vertexAt[p]));
    }
    char[] next = newFirstArcs.clone();
    int[] newArcs = new int[arcs.length];
    for (int p = 0; p < n; p++) {
      for (int arc = firstArc(vertexAt[p]); arc < endArc(vertexAt[p]); arc++) {
        newArcs[next[positions[target(arc)]]++] = arcKind(arc) << 16 | p;
      }
    }
    return new LabelledGraph(newLabels, newFirstArcs, newArcs, true);
  }

  // A neighbour of a kind already seen sets the next bit along, so that up to four are counted.
  private int summarise(int vertex) {
    int bits = 0;
    int first = firstArc(vertex);
    for (int arc = first, end = endArc(vertex); arc < end; arc++) {
      int repeats = 0;
      for (int earlier = first; earlier < arc && repeats < 3; earlier++) {
        if (arcKind(earlier) == arcKind(arc) && labels[target(earlier)] == labels[target(arc)]) {
          repeats++;
        }
      }
      int slot = (int) (Hashing.mix(arcKind(arc), labels[target(arc)]) >>> 59);
      bits |= 1 << ((slot + repeats) & 31);
    }
    return bits;
  }
}
