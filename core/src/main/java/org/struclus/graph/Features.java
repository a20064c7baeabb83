package org.struclus.graph;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import org.struclus.annotation.Internal;

/**
 * Describes a graph by the hashed surroundings of its vertices, up to two edges away. Graphs that
 * share many features are alike. Stored models depend on these values.
 */
@Internal
public final class Features {
  /** A feature is a {@code char}, so there are this many. */
  public static final int COUNT = 1 << Character.SIZE;

  private static final int RADIUS = 2;

  private Features() {}

  /** Returns the graph's distinct features, as format 1 and the paper preset know them. */
  public static char[] of(LabelledGraph graph) {
    return distinct(byVertex(graph, false));
  }

  /**
   * Returns those and the <em>sharp</em> features: surroundings of radius 2 that also tell each
   * vertex's degree and whether it lies on a ring. The plain ones stay the same across a family,
   * and the sharp ones tell its series apart.
   */
  public static char[] withSharp(LabelledGraph graph) {
    return distinct(byVertex(graph, true));
  }

  private static char[] distinct(char[] features) {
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
  public static char[] byVertex(LabelledGraph graph, boolean withSharp) {
    int n = graph.vertexCount();
    long[] colours = new long[n];
    for (int v = 0; v < n; v++) {
      colours[v] = Hashing.mix(-1L - graph.label(v));
    }
    ColourRefinement refinement = new ColourRefinement(graph);
    char[] features = new char[(RADIUS + (withSharp ? 2 : 1)) * n];
    for (int radius = 0; radius <= RADIUS; radius++) {
      if (radius > 0) {
        refinement.apply(colours);
      }
      keep(colours, features, radius * n);
    }
    if (withSharp) {
      for (int v = 0; v < n; v++) {
        colours[v] = Hashing.mix(-1L - graph.label(v), 2L * graph.degree(v) + onRing(graph, v));
      }
      for (int radius = 1; radius <= RADIUS; radius++) {
        refinement.apply(colours);
      }
      keep(colours, features, (RADIUS + 1) * n);
    }
    return features;
  }

  private static int onRing(LabelledGraph graph, int v) {
    int kinds = 0;
    for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
      kinds |= graph.arcKind(arc);
    }
    return kinds / LabelledGraph.RING_MARK;
  }

  private static void keep(long[] colours, char[] features, int offset) {
    for (int v = 0; v < colours.length; v++) {
      features[offset + v] = (char) (colours[v] >>> (Long.SIZE - Character.SIZE));
    }
  }
}
