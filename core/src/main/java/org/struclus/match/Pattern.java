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

  // A step's ints: the vertex's surroundings; its label and number; the kind of the edge to the
  // earlier step that it hangs on, whether it is a twin, and that step plus one; its first closure.
  private static final int STEP = 4;
  private static final int TWIN = 0x8000;

  // One array, to be read in one trip to memory: the steps, then the closures.
  private final int[] plan;
  private final int length;
  private final LabelledGraph graph;

  private Pattern(LabelledGraph graph) {
    this.graph = graph;
    length = graph.vertexCount();
    int[] vertices = order(graph);
    int[] stepOf = new int[length];
    for (int step = 0; step < length; step++) {
      stepOf[vertices[step]] = step;
    }
    int size = STEP * (length + 1);
    int[] steps = new int[size + graph.edgeCount()];
    for (int step = 0, at = 0; step < length; step++, at += STEP) {
      int v = vertices[step];
      steps[at] = graph.surroundings(v);
      steps[at + 1] = graph.label(v) << 16 | v;
      steps[at + 3] = size;
      for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
        int other = stepOf[graph.target(arc)];
        if (other < step && steps[at + 2] == 0) {
          steps[at + 2] = graph.arcKind(arc) << 16 | (other + 1);
        } else if (other < step) {
          steps[size++] = graph.arcKind(arc) << 16 | other;
        }
      }
      if (steps[at + 2] != 0
          && graph.degree(v) == 1
          && graph.degree(vertices[step - 1]) == 1
          && steps[at + 2] == (steps[at - STEP + 2] & ~TWIN)
          && graph.label(v) == graph.label(vertices[step - 1])) {
        steps[at + 2] |= TWIN;
      }
    }
    steps[STEP * length + 3] = size;
    plan = Arrays.copyOf(steps, size);
  }

  /** Compiles a graph. */
  public static Pattern of(LabelledGraph graph) {
    return new Pattern(graph);
  }

  public LabelledGraph graph() {
    return graph;
  }

  int length() {
    return length;
  }

  int surroundings(int step) {
    return plan[STEP * step];
  }

  int label(int step) {
    return plan[STEP * step + 1] >>> 16;
  }

  int vertex(int step) {
    return plan[STEP * step + 1] & 0xFFFF;
  }

  /** Returns the earlier step that a step hangs on, or -1 where a component starts. */
  int parent(int step) {
    return (plan[STEP * step + 2] & (TWIN - 1)) - 1;
  }

  int parentKind(int step) {
    return plan[STEP * step + 2] >>> 16;
  }

  /** Returns whether a step is a leaf that can trade places with the step before it. */
  boolean isTwin(int step) {
    return (plan[STEP * step + 2] & TWIN) != 0;
  }

  /** Closures are a step's further edges to earlier steps. Its own end where the next's begin. */
  int firstClosure(int step) {
    return plan[STEP * step + 3];
  }

  int closureStep(int closure) {
    return plan[closure] & 0xFFFF;
  }

  int closureKind(int closure) {
    return plan[closure] >>> 16;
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
