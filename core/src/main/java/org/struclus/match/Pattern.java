package org.struclus.match;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.io.Serializable;
import java.util.Arrays;
import org.struclus.graph.LabelledGraph;

/**
 * A graph compiled into a plan for the {@link Matcher}. It is immutable, and threads can share it.
 *
 * <p>The plan places vertices so that a hopeless match fails early: rare labels first, then
 * whatever closes a ring, and leaves last, where their symmetry cannot multiply the search.
 */
public final class Pattern implements Serializable {
  private static final long serialVersionUID = 1;

  final int[] vertices;
  final int[] labels;
  final int[] surroundings;
  // The earlier step that a step hangs on, or -1 where a component starts.
  final int[] parents;
  final int[] parentKinds;
  // Whether a step is a leaf that can trade places with the step before it.
  final boolean[] twins;
  // Further edges to earlier steps, as kind << 16 | step, from firstClosure[step] on.
  final int[] firstClosure;
  final int[] closures;
  private final LabelledGraph graph;

  private Pattern(LabelledGraph graph) {
    int n = graph.vertexCount();
    this.graph = graph;
    vertices = order(graph);
    labels = new int[n];
    surroundings = new int[n];
    parents = new int[n];
    parentKinds = new int[n];
    twins = new boolean[n];
    firstClosure = new int[n + 1];
    closures = new int[graph.edgeCount()];
    int[] stepOf = new int[n];
    for (int step = 0; step < n; step++) {
      stepOf[vertices[step]] = step;
    }
    int closureCount = 0;
    for (int step = 0; step < n; step++) {
      int v = vertices[step];
      labels[step] = graph.label(v);
      surroundings[step] = graph.surroundings(v);
      parents[step] = -1;
      for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
        int other = stepOf[graph.target(arc)];
        if (other < step && parents[step] < 0) {
          parents[step] = other;
          parentKinds[step] = graph.arcKind(arc);
        } else if (other < step) {
          closures[closureCount++] = graph.arcKind(arc) << 16 | other;
        }
      }
      firstClosure[step + 1] = closureCount;
      twins[step] =
          parents[step] >= 0
              && graph.degree(v) == 1
              && graph.degree(vertices[step - 1]) == 1
              && parents[step] == parents[step - 1]
              && parentKinds[step] == parentKinds[step - 1]
              && labels[step] == labels[step - 1];
    }
  }

  /** Compiles a graph. */
  public static Pattern of(LabelledGraph graph) {
    return new Pattern(graph);
  }

  public LabelledGraph graph() {
    return graph;
  }

  private static int[] order(LabelledGraph graph) {
    int n = graph.vertexCount();
    Int2IntOpenHashMap labelCounts = new Int2IntOpenHashMap(4);
    for (int v = 0; v < n; v++) {
      labelCounts.addTo(graph.label(v), 1);
    }
    // From the highest bits down: placed neighbours, no leaf, rarity, last placed neighbour,
    // degree.
    long[] urgency = new long[n];
    for (int v = 0; v < n; v++) {
      long rarity = (long) LabelledGraph.MAX_SIZE - labelCounts.get(graph.label(v));
      urgency[v] = graph.degree(v) == 1 ? 0 : 1L << 46 | rarity << 30 | graph.degree(v);
    }
    int[] order = new int[n];
    int[] waiting = new int[n];
    Arrays.setAll(waiting, v -> v);
    for (int step = 0; step < n; step++) {
      int best = 0;
      for (int i = 1; i < n - step; i++) {
        if (urgency[waiting[i]] > urgency[waiting[best]]) {
          best = i;
        }
      }
      int v = waiting[best];
      waiting[best] = waiting[n - step - 1];
      order[step] = v;
      for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
        int w = graph.target(arc);
        urgency[w] =
            graph.degree(w) == 1
                ? 1L << 47 | (long) step << 15 | graph.label(w)
                : (urgency[w] & ~(0x7FFFL << 15)) + (1L << 47) + ((long) step << 15);
      }
    }
    return order;
  }
}
