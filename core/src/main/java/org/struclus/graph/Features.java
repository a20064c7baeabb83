package org.struclus.graph;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;

/**
 * Describes a graph by the hashed surroundings of its vertices, up to two edges away. Graphs that
 * share many features are alike. Stored models depend on these values.
 */
public final class Features {
  /** A feature is a {@code char}, so there are this many. */
  public static final int COUNT = 1 << Character.SIZE;

  private static final int RADIUS = 2;

  private Features() {}

  /** Returns the graph's distinct features. */
  public static char[] of(LabelledGraph graph) {
    char[] features = byVertex(graph);
    // Each slot holds a feature plus one.
    int[] seen = new int[HashCommon.nextPowerOfTwo(2 * features.length + 1)];
    int count = 0;
    for (char feature : features) {
      int slot = feature & (seen.length - 1);
      while (seen[slot] != 0 && seen[slot] != feature + 1) {
        slot = (slot + 1) & (seen.length - 1);
      }
      features[count] = feature;
      count += seen[slot] == 0 ? 1 : 0;
      seen[slot] = feature + 1;
    }
    return Arrays.copyOf(features, count);
  }

  /** Returns all features, with that at position i centred on vertex i modulo the vertex count. */
  public static char[] byVertex(LabelledGraph graph) {
    int n = graph.vertexCount();
    long[] colours = new long[n];
    for (int v = 0; v < n; v++) {
      colours[v] = Hashing.mix(-1L - graph.label(v));
    }
    Refinement refinement = new Refinement(graph);
    char[] features = new char[(RADIUS + 1) * n];
    for (int radius = 0; radius <= RADIUS; radius++) {
      if (radius > 0) {
        refinement.apply(colours);
      }
      for (int v = 0; v < n; v++) {
        features[radius * n + v] = (char) (colours[v] >>> (Long.SIZE - Character.SIZE));
      }
    }
    return features;
  }
}
