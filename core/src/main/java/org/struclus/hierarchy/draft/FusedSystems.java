package org.struclus.hierarchy.draft;

import java.util.Arrays;
import org.struclus.graph.EdgeLabels;
import org.struclus.graph.Hashing;
import org.struclus.graph.LabelledGraph;

/** The ring systems of one graph, and each vertex's position in its own. */
final class FusedSystems {
  private static final int ROUNDS = 3;

  // The lowest vertex of each vertex's system, under which the system's figures are filed.
  private final int[] firsts;
  private final int[] sizes;
  private final long[] keys;
  private final long[] colours;

  FusedSystems(LabelledGraph graph) {
    int n = graph.vertexCount();
    firsts = new int[n];
    Arrays.fill(firsts, -1);
    sizes = new int[n];
    keys = new long[n];
    colours = colours(graph);
    int[] queue = new int[n];
    for (int first = 0; first < n; first++) {
      if (firsts[first] < 0) {
        gather(graph, first, queue);
      }
    }
  }

  /** Returns the size of a vertex's system, or 0 if it lies on no ring. */
  int size(int v) {
    return sizes[firsts[v]];
  }

  boolean joins(int v, int w) {
    return firsts[v] == firsts[w];
  }

  /** Returns a hash of a vertex's system and its position there, whatever hangs on the system. */
  long colour(int v) {
    return Hashing.mix(keys[firsts[v]], colours[v]);
  }

  private void gather(LabelledGraph graph, int first, int[] queue) {
    firsts[first] = first;
    queue[0] = first;
    int arcs = 0;
    int tail = 1;
    for (int head = 0; head < tail; head++) {
      int v = queue[head];
      keys[first] += colours[v];
      for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
        arcs += graph.hasRingMark(arc) ? 1 : 0;
        if (graph.hasRingMark(arc) && firsts[graph.target(arc)] < 0) {
          firsts[graph.target(arc)] = first;
          queue[tail++] = graph.target(arc);
        }
      }
    }
    sizes[first] = arcs == 0 ? 0 : tail + arcs / 2;
  }

  private static long[] colours(LabelledGraph graph) {
    long[] colours = new long[graph.vertexCount()];
    Arrays.setAll(colours, graph::label);
    for (int round = 0; round < ROUNDS; round++) {
      long[] next = new long[colours.length];
      for (int v = 0; v < colours.length; v++) {
        next[v] = Hashing.mix(colours[v]);
        for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
          if (graph.hasRingMark(arc) || graph.arcKind(arc) == EdgeLabels.DOUBLE) {
            next[v] += Hashing.mix(graph.arcKind(arc), colours[graph.target(arc)]);
          }
        }
      }
      colours = next;
    }
    return colours;
  }
}
