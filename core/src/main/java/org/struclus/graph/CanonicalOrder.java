package org.struclus.graph;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;

/**
 * Orders a graph's vertices by structure alone.
 *
 * <p>Colour refinement tells vertices apart by their surroundings. While some still share a colour,
 * one of them gets a colour of its own and refinement goes on. Refinement cannot tell whether tied
 * vertices are really symmetric (in cages they need not be), so each is tried and the one that
 * leads to the smallest colouring is taken.
 *
 * <p>The look-ahead is one level deep and the work is bounded by {@link #MAX_STEPS}. Strongly
 * regular graphs, and symmetric graphs of thousands of vertices, can therefore keep a trace of
 * their input order.
 */
final class CanonicalOrder {
  private static final long MAX_STEPS = 20_000_000;

  private final LabelledGraph graph;
  private final int n;
  private final ColourRefinement refinement;
  private final long[] seen;
  private long steps;
  // The smallest colour that several vertices share, as of the last count.
  private long tie;

  private CanonicalOrder(LabelledGraph graph) {
    this.graph = graph;
    this.n = graph.vertexCount();
    this.refinement = new ColourRefinement(graph);
    this.seen = new long[HashCommon.nextPowerOfTwo(4 * n + 1)];
  }

  /** Returns the position of each vertex in the canonical order. */
  static int[] positions(LabelledGraph graph) {
    long[] colours = new CanonicalOrder(graph).distinctColours();
    int[] positions = new int[colours.length];
    for (int v = 0; v < colours.length; v++) {
      colours[v] = (colours[v] & ~0xFFFFL) | v;
    }
    Arrays.sort(colours);
    for (int p = 0; p < colours.length; p++) {
      positions[(int) (colours[p] & 0xFFFF)] = p;
    }
    return positions;
  }

  private long[] distinctColours() {
    long[] colours = new long[n];
    for (int v = 0; v < n; v++) {
      colours[v] = Hashing.mix(graph.label(v), graph.surroundings(v));
    }
    refine(colours);
    while (steps < MAX_STEPS && countColours(colours) < n) {
      colours = breakTie(colours, tie);
    }
    return colours;
  }

  private long[] breakTie(long[] colours, long tied) {
    long[] best = colours;
    long bestSum = 0;
    int previous = -1;
    for (int v = 0; v < n && steps < MAX_STEPS; v++) {
      if (colours[v] != tied || (previous >= 0 && areTwins(previous, v))) {
        continue;
      }
      long[] trial = colours.clone();
      trial[v] = Hashing.mix(tied, 1);
      refine(trial);
      long sum = 0;
      for (long colour : trial) {
        sum += colour;
      }
      if (previous < 0 || sum < bestSum) {
        best = trial;
        bestSum = sum;
      }
      previous = v;
    }
    return best;
  }

  // Two tied vertices that are isolated, or leaves of one vertex, are symmetric beyond doubt.
  private boolean areTwins(int v, int w) {
    return graph.degree(v) == 0
        || (graph.degree(v) == 1
            && graph.target(graph.firstArc(v)) == graph.target(graph.firstArc(w)));
  }

  private void refine(long[] colours) {
    int count = countColours(colours);
    int before;
    do {
      refinement.apply(colours);
      steps += graph.size();
      before = count;
      count = countColours(colours);
    } while (count > before && count < n && steps < MAX_STEPS);
  }

  private int countColours(long[] colours) {
    Arrays.fill(seen, 0);
    int mask = seen.length - 1;
    int count = 0;
    tie = Long.MAX_VALUE;
    for (long colour : colours) {
      int slot = (int) colour & mask;
      while (seen[slot] != 0 && seen[slot] != colour) {
        slot = (slot + 1) & mask;
      }
      if (seen[slot] == 0) {
        seen[slot] = colour;
        count++;
      } else {
        tie = Math.min(tie, colour);
      }
    }
    return count;
  }
}
