package org.struclus.graph;

/** Finds the edges that lie on a cycle, in linear time. */
final class Cycles {
  private Cycles() {}

  /**
   * An edge lies on a cycle unless it is a bridge, which a depth-first search's low points show.
   */
  static boolean[] arcsOnCycles(LabelledGraph graph) {
    int n = graph.vertexCount();
    int[] depth = new int[n];
    int[] low = new int[n];
    int[] parent = new int[n];
    int[] nextArc = new int[n];
    for (int root = 0; root < n; root++) {
      if (depth[root] != 0) {
        continue;
      }
      depth[root] = 1;
      low[root] = 1;
      parent[root] = -1;
      nextArc[root] = graph.firstArc(root);
      for (int v = root; v >= 0; ) {
        if (nextArc[v] == graph.endArc(v)) {
          int done = v;
          v = parent[done];
          if (v >= 0) {
            low[v] = Math.min(low[v], low[done]);
          }
          continue;
        }
        int w = graph.target(nextArc[v]++);
        if (depth[w] == 0) {
          depth[w] = depth[v] + 1;
          low[w] = depth[w];
          parent[w] = v;
          nextArc[w] = graph.firstArc(w);
          v = w;
        } else if (w != parent[v]) {
          low[v] = Math.min(low[v], depth[w]);
        }
      }
    }
    boolean[] onCycle = new boolean[2 * graph.edgeCount()];
    for (int v = 0; v < n; v++) {
      for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
        int w = graph.target(arc);
        int deeper = depth[w] > depth[v] ? w : v;
        onCycle[arc] = low[deeper] < depth[deeper];
      }
    }
    return onCycle;
  }
}
