package org.struclus.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Collects the vertices and edges of a {@link LabelledGraph}. It can go on after {@link #build}.
 */
public final class GraphBuilder {
  private final IntArrayList labels = new IntArrayList(32);
  // From, to and kind of each edge.
  private final IntArrayList edges = new IntArrayList(108);

  GraphBuilder() {}

  /** Adds a vertex and returns its number. Vertices count from 0. */
  public int addVertex(int label) {
    checkRoom(labels.size(), "vertices");
    labels.add(checked(label));
    return labels.size() - 1;
  }

  /** Adds an edge without a ring mark. */
  public void addEdge(int from, int to, int label) {
    addEdge(from, to, label, false);
  }

  /** Adds an edge between two different vertices that have none yet. */
  public void addEdge(int from, int to, int label, boolean ringMark) {
    if (Math.min(from, to) < 0 || Math.max(from, to) >= labels.size()) {
      throw new IllegalArgumentException(
          "the edge " + from + "-" + to + " ends at a vertex that does not exist");
    }
    if (from == to) {
      throw new IllegalArgumentException("vertex " + from + " has an edge to itself");
    }
    checkRoom(edges.size() / 3, "edges");
    int kind = checked(label) | (ringMark ? LabelledGraph.RING_MARK : 0);
    edges.add(from);
    edges.add(to);
    edges.add(kind);
  }

  /**
   * Returns the graph so far.
   *
   * @throws IllegalArgumentException if two edges join the same vertices
   */
  public LabelledGraph build() {
    int n = labels.size();
    int[] ends = edges.elements();
    int[] firstArcs = new int[n + 1];
    for (int e = 0; e < edges.size(); e += 3) {
      firstArcs[ends[e] + 1]++;
      firstArcs[ends[e + 1] + 1]++;
    }
    int arcCount = edges.size() / 3 * 2;
    int[] data = new int[arcCount + 2 * n + 1];
    for (int v = 0; v < n; v++) {
      data[arcCount + 2 * v] = labels.getInt(v) << 16 | firstArcs[v];
      firstArcs[v + 1] += firstArcs[v];
    }
    data[data.length - 1] = arcCount;
    int[] next = firstArcs.clone();
    for (int e = 0; e < edges.size(); e += 3) {
      insert(data, firstArcs, next, ends[e], ends[e + 1], ends[e + 2]);
      insert(data, firstArcs, next, ends[e + 1], ends[e], ends[e + 2]);
    }
    return LabelledGraph.of(data, arcCount, false);
  }

  private static void insert(int[] arcs, int[] firstArcs, int[] next, int from, int to, int kind) {
    int slot = next[from]++;
    for (; slot > firstArcs[from] && (arcs[slot - 1] & 0xFFFF) >= to; slot--) {
      if ((arcs[slot - 1] & 0xFFFF) == to) {
        throw new IllegalArgumentException("two edges join the vertices " + from + " and " + to);
      }
      arcs[slot] = arcs[slot - 1];
    }
    arcs[slot] = kind << 16 | to;
  }

  private static int checked(int label) {
    if (label < 0 || label > LabelledGraph.MAX_LABEL) {
      throw new IllegalArgumentException(
          "the label " + label + " is not between 0 and " + LabelledGraph.MAX_LABEL);
    }
    return label;
  }

  private static void checkRoom(int count, String what) {
    if (count >= LabelledGraph.MAX_SIZE) {
      throw new IllegalArgumentException(
          "a graph may have at most " + LabelledGraph.MAX_SIZE + " " + what);
    }
  }
}
