package org.struclus.match;

import java.util.Arrays;
import org.struclus.graph.LabelledGraph;

/** Obviously right, and exponential. */
public final class BruteForce {
  private BruteForce() {}

  public static boolean contains(LabelledGraph graph, LabelledGraph pattern) {
    return count(graph, pattern, new int[pattern.vertexCount()], 0, 1) > 0;
  }

  static int countMappings(LabelledGraph graph, LabelledGraph pattern) {
    return count(graph, pattern, new int[pattern.vertexCount()], 0, Integer.MAX_VALUE);
  }

  static boolean fits(LabelledGraph graph, LabelledGraph pattern, int[] images, int v) {
    for (int w = 0; w < v; w++) {
      if (images[w] == images[v]
          || (pattern.arc(v, w) >= 0 && !sameEdge(pattern, graph, images, v, w))) {
        return false;
      }
    }
    return graph.label(images[v]) == pattern.label(v);
  }

  /** Tries every partial mapping, and measures the largest connected piece of each. */
  static int commonSize(LabelledGraph first, LabelledGraph second) {
    return commonSize(first, second, new int[first.vertexCount()], 0);
  }

  private static int commonSize(LabelledGraph first, LabelledGraph second, int[] images, int v) {
    int best = 0;
    if (v == images.length) {
      for (int root = 0; root < v; root++) {
        if (images[root] >= 0) {
          best = Math.max(best, doubledSize(first, second, images, root, new boolean[v]) / 2);
        }
      }
      return best;
    }
    for (int w = -1; w < second.vertexCount(); w++) {
      int image = w;
      if (w < 0
          || (first.label(v) == second.label(w)
              && Arrays.stream(images, 0, v).noneMatch(x -> x == image))) {
        images[v] = w;
        best = Math.max(best, commonSize(first, second, images, v + 1));
      }
    }
    return best;
  }

  private static int doubledSize(
      LabelledGraph first, LabelledGraph second, int[] images, int v, boolean[] seen) {
    seen[v] = true;
    int size = 2;
    for (int w = 0; w < images.length; w++) {
      if (images[w] >= 0 && first.arc(v, w) >= 0 && sameEdge(first, second, images, v, w)) {
        size += 1 + (seen[w] ? 0 : doubledSize(first, second, images, w, seen));
      }
    }
    return size;
  }

  private static boolean sameEdge(
      LabelledGraph from, LabelledGraph to, int[] images, int v, int w) {
    int arc = to.arc(images[v], images[w]);
    return arc >= 0 && to.arcKind(arc) == from.arcKind(from.arc(v, w));
  }

  private static int count(
      LabelledGraph graph, LabelledGraph pattern, int[] images, int v, int limit) {
    if (v == images.length) {
      return 1;
    }
    int count = 0;
    for (images[v] = 0; images[v] < graph.vertexCount() && count < limit; images[v]++) {
      count += fits(graph, pattern, images, v) ? count(graph, pattern, images, v + 1, limit) : 0;
    }
    return count;
  }
}
