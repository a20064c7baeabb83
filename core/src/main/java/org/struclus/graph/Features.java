package org.struclus.graph;

import java.util.Arrays;

/**
 * Describes a graph by the hashed surroundings of its vertices, up to two edges away. Graphs that
 * share many features are alike. Stored models depend on these values.
 */
public final class Features {
  /** Features are non-negative and have this many bits. */
  public static final int BITS = 23;

  private static final int RADIUS = 2;

  private Features() {}

  /** Returns the graph's distinct features in ascending order. */
  public static int[] of(LabelledGraph graph) {
    int[] features = byVertex(graph);
    Arrays.sort(features);
    int count = 0;
    for (int i = 0; i < features.length; i++) {
      if (count == 0 || features[i] != features[count - 1]) {
        features[count++] = features[i];
      }
    }
    return Arrays.copyOf(features, count);
  }

  /** Returns all features, with that at position i centred on vertex i modulo the vertex count. */
  public static int[] byVertex(LabelledGraph graph) {
    int n = graph.vertexCount();
    long[] colours = new long[(RADIUS + 1) * n];
    for (int v = 0; v < n; v++) {
      colours[v] = Hashing.mix(graph.label(v));
    }
    for (int inner = 0; inner < RADIUS * n; inner += n) {
      for (int v = 0; v < n; v++) {
        long around = 0;
        for (int arc = graph.firstArc(v), end = graph.endArc(v); arc < end; arc++) {
          around += Hashing.mix(colours[inner + graph.target(arc)] + graph.arcKind(arc));
        }
        colours[inner + n + v] = Hashing.mix(colours[inner + v], around);
      }
    }
    int[] features = new int[colours.length];
    for (int i = 0; i < features.length; i++) {
      features[i] = (int) (colours[i] >>> (Long.SIZE - BITS));
    }
    return features;
  }
}
