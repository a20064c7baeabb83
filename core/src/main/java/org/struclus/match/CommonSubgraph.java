package org.struclus.match;

import java.util.Arrays;
import org.struclus.graph.Hashing;
import org.struclus.graph.LabelledGraph;

/**
 * Decides whether two graphs have a connected common subgraph of a given size, counted as vertices
 * plus edges. The subgraph need not be induced.
 *
 * <p>Branch and bound: a mapping grows along one edge of the first graph at a time, which is either
 * matched or given up for good. The bound counts, label by label, what both graphs have left. A
 * search gives up after {@link #MAX_STEPS} steps, which counts as an overrun and as "no". Beyond a
 * size of {@link #LARGE} it rarely ends at all, so a {@link GreedyOverlap} goes first and the steps
 * shrink with the square of the size. Use one instance per thread.
 */
public final class CommonSubgraph {
  private static final int MAX_STEPS = 100_000;
  private static final int LARGE = 16;
  // Bounds the recursion, which runs on the stack of a thread that is not ours.
  private static final int MAX_DEPTH = 1_000;
  // Labels share these counters by hash, which can only loosen the bound.
  private static final int SORTS = 256;

  private final int[] leftInFirst = new int[SORTS];
  private final int[] leftInSecond = new int[SORTS];
  private long overruns;

  /** Returns whether the graphs share a connected subgraph of at least this size. */
  public boolean reaches(LabelledGraph first, LabelledGraph second, int size) {
    if (size > Math.min(first.size(), second.size())) {
      return false;
    }
    Search search = new Search(first, second, size);
    boolean found =
        size <= 0
            || (size > LARGE
                && search.bound >= size
                && new GreedyOverlap(first, second).reaches(size))
            || search.run();
    if (!found && search.budget < 0) {
      overruns++;
    }
    return found;
  }

  /** Returns how many searches have given up. */
  public long overruns() {
    return overruns;
  }

  private static int vertexSort(LabelledGraph graph, int v) {
    return graph.label(v) & (SORTS / 4 - 1);
  }

  private static int[] countSorts(LabelledGraph graph, int[] counts) {
    Arrays.fill(counts, 0);
    int[] arcSorts = new int[2 * graph.edgeCount()];
    for (int v = 0; v < graph.vertexCount(); v++) {
      counts[vertexSort(graph, v)]++;
      for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
        int a = graph.label(v);
        int b = graph.label(graph.target(arc));
        long hash = Hashing.mix(graph.arcKind(arc), Math.min(a, b) << 16 | Math.max(a, b));
        arcSorts[arc] = SORTS / 4 + (int) ((hash >>> 33) % (SORTS - SORTS / 4));
        counts[arcSorts[arc]] += v < graph.target(arc) ? 1 : 0;
      }
    }
    return arcSorts;
  }

  private final class Search {
    private static final int FREE = -1;
    private static final int BANNED = -2;

    private final LabelledGraph first;
    private final LabelledGraph second;
    private final int goal;
    private final int[] arcSorts;
    private final int[] images;
    private final boolean[] taken;
    // Arcs that lead out of the mapped part, in the order found, and where each starts.
    private final int[] frontier;
    private final int[] sources;
    private int frontierSize;
    // The largest size still possible: what is matched, and what both graphs have left.
    private int bound;
    private int budget;

    Search(LabelledGraph first, LabelledGraph second, int goal) {
      this.first = first;
      this.second = second;
      this.goal = goal;
      budget = goal <= LARGE ? MAX_STEPS : MAX_STEPS * LARGE / goal * LARGE / goal;
      arcSorts = countSorts(first, leftInFirst);
      countSorts(second, leftInSecond);
      images = new int[first.vertexCount()];
      Arrays.fill(images, FREE);
      taken = new boolean[second.vertexCount()];
      frontier = new int[first.edgeCount()];
      sources = new int[first.edgeCount()];
      for (int sort = 0; sort < SORTS; sort++) {
        bound += Math.min(leftInFirst[sort], leftInSecond[sort]);
      }
    }

    boolean run() {
      for (int v = 0; v < images.length && bound >= goal && budget >= 0; v++) {
        for (int w = 0; w < taken.length; w++) {
          if (first.label(v) == second.label(w) && place(v, w, 0, 0, 0)) {
            return true;
          }
        }
        // Every subgraph through this vertex has been tried.
        images[v] = BANNED;
        giveUp(vertexSort(first, v));
        for (int arc = first.firstArc(v); arc < first.endArc(v); arc++) {
          if (images[first.target(arc)] == FREE) {
            giveUp(arcSorts[arc]);
          }
        }
      }
      return false;
    }

    // Maps v to w, with every edge to the mapped part that both graphs have.
    private boolean place(int v, int w, int size, int next, int depth) {
      if (--budget < 0 || depth > MAX_DEPTH) {
        budget = -1;
        return false;
      }
      int before = frontierSize;
      int grown = size + 1;
      for (int arc = first.firstArc(v); arc < first.endArc(v); arc++) {
        int image = images[first.target(arc)];
        if (image == FREE) {
          sources[frontierSize] = v;
          frontier[frontierSize++] = arc;
        } else if (image >= 0 && joined(w, image, first.arcKind(arc))) {
          grown++;
        }
      }
      images[v] = w;
      taken[w] = true;
      boolean found = grown >= goal || extend(grown, next, depth);
      images[v] = FREE;
      taken[w] = false;
      frontierSize = before;
      return found;
    }

    private boolean extend(int size, int from, int depth) {
      int next = from;
      for (; next < frontierSize && bound >= goal && budget >= 0; next++) {
        int arc = frontier[next];
        int v = first.target(arc);
        int anchor = images[sources[next]];
        for (int b = second.firstArc(anchor); images[v] == FREE && b < second.endArc(anchor); b++) {
          int w = second.target(b);
          if (second.arcKind(b) == first.arcKind(arc)
              && second.label(w) == first.label(v)
              && !taken[w]
              && !triedBefore(v, w, next)
              && place(v, w, size, next + 1, depth + 1)) {
            return true;
          }
        }
        if (isLost(next)) {
          giveUp(arcSorts[arc]);
        }
      }
      while (--next >= from) {
        if (isLost(next)) {
          takeBack(arcSorts[frontier[next]]);
        }
      }
      return false;
    }

    private boolean isLost(int position) {
      int image = images[first.target(frontier[position])];
      return image == FREE
          || !joined(image, images[sources[position]], first.arcKind(frontier[position]));
    }

    // An edge that was given up must not come back by mapping its far end from another side.
    private boolean triedBefore(int v, int w, int position) {
      for (int i = 0; i < position; i++) {
        if (first.target(frontier[i]) == v
            && joined(w, images[sources[i]], first.arcKind(frontier[i]))) {
          return true;
        }
      }
      return false;
    }

    private boolean joined(int w, int other, int kind) {
      int arc = second.arc(w, other);
      return arc >= 0 && second.arcKind(arc) == kind;
    }

    private void giveUp(int sort) {
      if (leftInFirst[sort]-- <= leftInSecond[sort]) {
        bound--;
      }
    }

    private void takeBack(int sort) {
      if (++leftInFirst[sort] <= leftInSecond[sort]) {
        bound++;
      }
    }
  }
}
