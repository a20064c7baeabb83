package org.struclus.match;

import java.util.Arrays;
import org.struclus.graph.Hashing;
import org.struclus.graph.LabelledGraph;

/**
 * A CT-Index fingerprint (Klein, Kriege and Mutzel 2011): one hashed bit for each small tree and
 * cycle of a graph. A graph that lacks one of a pattern's bits cannot contain it.
 *
 * <p>Trees have up to four edges and cycles up to eight. Enumeration is bounded. Past the bound a
 * graph gets every bit and a pattern keeps the bits it has, so a true match is never rejected.
 */
public final class CtIndexScreen {
  private static final int BITS = 2048;
  private static final int MAX_CYCLE = 8;
  private static final int MAX_STEPS = 200_000;

  private final LabelledGraph graph;
  private final long[] bits = new long[BITS / 64];
  // The hash of each arc together with its target.
  private final long[] twigs;
  private final boolean[] onPath;
  private int budget = MAX_STEPS;

  private CtIndexScreen(LabelledGraph graph) {
    this.graph = graph;
    twigs = new long[2 * graph.edgeCount()];
    onPath = new boolean[graph.vertexCount()];
    for (int arc = 0; arc < twigs.length; arc++) {
      twigs[arc] = Hashing.mix(graph.arcKind(arc) + 1L, graph.label(graph.target(arc)));
    }
    for (int v = 0; v < graph.vertexCount() && budget > 0; v++) {
      long centre = Hashing.mix(graph.label(v));
      addTrees(v, graph.firstArc(v), centre, 4);
      addCycles(v, v, 0, 1);
    }
  }

  /** Returns the bits of a graph that is to be searched. */
  public static long[] ofGraph(LabelledGraph graph) {
    CtIndexScreen screen = new CtIndexScreen(graph);
    if (screen.budget <= 0) {
      Arrays.fill(screen.bits, -1L);
    }
    return screen.bits;
  }

  /** Returns the bits that a graph needs in order to contain this pattern. */
  public static long[] ofPattern(LabelledGraph pattern) {
    return new CtIndexScreen(pattern).bits;
  }

  /** Returns false only if the graph cannot contain the pattern. */
  public static boolean admits(long[] graph, long[] pattern) {
    for (int i = 0; i < pattern.length; i++) {
      if ((pattern[i] & ~graph[i]) != 0) {
        return false;
      }
    }
    return true;
  }

  // Every tree of up to four edges is a centre with branches of one or two edges.
  private void addTrees(int centre, int fromArc, long tree, int edgesLeft) {
    set(tree);
    for (int arc = fromArc; edgesLeft > 0 && arc < graph.endArc(centre) && budget > 0; arc++) {
      addTrees(centre, arc + 1, tree + twigs[arc], edgesLeft - 1);
      int middle = graph.target(arc);
      for (int far = graph.firstArc(middle); edgesLeft > 1 && far < graph.endArc(middle); far++) {
        if (graph.target(far) != centre) {
          addTrees(centre, arc + 1, tree + Hashing.mix(twigs[arc], twigs[far]), edgesLeft - 2);
        }
      }
    }
  }

  // Each cycle is walked from its smallest vertex, in both directions.
  private void addCycles(int start, int v, long path, int length) {
    budget--;
    onPath[v] = true;
    for (int arc = graph.firstArc(v); arc < graph.endArc(v) && budget > 0; arc++) {
      int w = graph.target(arc);
      if (w == start && length > 2) {
        set(path + Hashing.mix(twigs[arc] + graph.label(v)));
      } else if (w > start && !onPath[w] && length < MAX_CYCLE) {
        addCycles(start, w, path + Hashing.mix(twigs[arc] + graph.label(v)), length + 1);
      }
    }
    onPath[v] = false;
  }

  private void set(long feature) {
    budget--;
    int bit = (int) Hashing.mix(feature) & (BITS - 1);
    bits[bit >>> 6] |= 1L << bit;
  }
}
