package org.struclus.mine;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.struclus.graph.LabelledGraph;

/**
 * Cuts a graph into the pieces by which a pattern grows: single edges, or edges and whole rings.
 */
final class Pieces {
  private Pieces() {}

  /**
   * Returns each piece as its vertices in order: two for an edge, more for a ring. Rings are the
   * shortest through their edges, and together the pieces hold every edge.
   */
  static List<int[]> of(LabelledGraph graph, boolean wholeRings) {
    List<int[]> pieces = new ArrayList<>();
    boolean[] held = new boolean[2 * graph.edgeCount()];
    int[] parents = new int[graph.vertexCount()];
    int[] queue = new int[graph.vertexCount()];
    for (int v = 0; v < graph.vertexCount(); v++) {
      for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
        if (held[arc]) {
          continue;
        }
        int[] piece =
            wholeRings && graph.hasRingMark(arc)
                ? shortestRing(graph, v, graph.target(arc), parents, queue)
                : new int[] {v, graph.target(arc)};
        for (int i = 0; i < piece.length; i++) {
          int next = piece[(i + 1) % piece.length];
          held[graph.arc(piece[i], next)] = true;
          held[graph.arc(next, piece[i])] = true;
        }
        pieces.add(piece);
      }
    }
    return pieces;
  }

  private static int[] shortestRing(
      LabelledGraph graph, int from, int to, int[] parents, int[] queue) {
    Arrays.fill(parents, -1);
    parents[from] = from;
    queue[0] = from;
    for (int head = 0, tail = 1; parents[to] < 0; head++) {
      int v = queue[head];
      for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
        int w = graph.target(arc);
        if (graph.hasRingMark(arc) && parents[w] < 0 && (v != from || w != to)) {
          parents[w] = v;
          queue[tail++] = w;
        }
      }
    }
    IntArrayList ring = IntArrayList.of(from);
    for (int v = to; v != from; v = parents[v]) {
      ring.add(v);
    }
    return ring.toIntArray();
  }
}
