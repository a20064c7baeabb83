package org.struclus.graph;

import java.util.Arrays;

/**
 * Describes a graph by the hashed surroundings of its vertices, up to two edges away. Graphs that
 * share many features are alike. Stored models depend on these values.
 */
public final class Features {
  private static final int RADIUS = 2;

  private Features() {}

  /** Returns the graph's distinct features in ascending order. */
  public static int[] of(LabelledGraph graph) {
    int n = graph.vertexCount();
    long[] colours = new long[n];
    long[] next = new long[n];
    int[] features = new int[(RADIUS + 1) * n];
    for (int v = 0; v < n; v++) {
      colours[v] = Hashing.mix(graph.label(v));
      features[v] = (int) colours[v];
    }
    for (int radius = 1; radius <= RADIUS; radius++) {
      for (int v = 0; v < n; v++) {
        long around = 0;
        for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
          around += Hashing.mix(colours[graph.target(arc)] + graph.arcKind(arc));
        }
        next[v] = Hashing.mix(colours[v], around);
        features[radius * n + v] = (int) next[v];
      }
      System.arraycopy(next, 0, colours, 0, n);
    }
    Arrays.sort(features);
    int count = 0;
    for (int i = 0; i < features.length; i++) {
      if (count == 0 || features[i] != features[count - 1]) {
        features[count++] = features[i];
      }
    }
    return Arrays.copyOf(features, count);
  }
}
