package org.struclus.match;

import java.util.Arrays;
import org.struclus.graph.Hashing;
import org.struclus.graph.LabelledGraph;

/**
 * Looks for a large connected common subgraph without ever taking a choice back.
 *
 * <p>Backtracking revises its last choices first, so in large graphs it never undoes a wrong early
 * turn. This grows a mapping from each of several starts instead, and looks a few edges ahead at
 * each fork. What it finds is there; what it misses may be there too.
 */
final class GreedyOverlap {
  private static final int STARTS = 24;
  private static final int LOOK_AHEAD = 3;
  private static final int MAX_STEPS = 15_000;

  private final LabelledGraph first;
  private final LabelledGraph second;
  private final int[] images;
  private final boolean[] taken;
  private final int[] queue;
  private int budget = MAX_STEPS;

  GreedyOverlap(LabelledGraph first, LabelledGraph second) {
    this.first = first;
    this.second = second;
    images = new int[first.vertexCount()];
    taken = new boolean[second.vertexCount()];
    queue = new int[first.vertexCount()];
  }

  boolean reaches(int size) {
    for (int start = 0; start < STARTS && budget > 0; start++) {
      int v = Math.floorMod(Hashing.mix(start, 1), images.length);
      int w = mostAlike(v, Math.floorMod(Hashing.mix(start, 2), taken.length));
      if (w >= 0 && grow(v, w, size) >= size) {
        return true;
      }
    }
    return false;
  }

  private int mostAlike(int v, int from) {
    int best = -1;
    int fewest = Integer.MAX_VALUE;
    for (int i = 0; i < taken.length && fewest > 0; i++) {
      int w = (from + i) % taken.length;
      int differences = Integer.bitCount(first.surroundings(v) ^ second.surroundings(w));
      if (first.label(v) == second.label(w) && differences < fewest) {
        best = w;
        fewest = differences;
      }
    }
    return best;
  }

  private int grow(int start, int image, int goal) {
    Arrays.fill(images, -1);
    Arrays.fill(taken, false);
    int size = place(start, image);
    queue[0] = start;
    for (int head = 0, tail = 1; head < tail && size < goal; head++) {
      for (int v; (v = bestStep(queue[head])) >= 0; ) {
        size += place(v, images[v]);
        queue[tail++] = v;
      }
    }
    return size;
  }

  // Gives an image to the free neighbour that promises most, and returns it, or -1.
  private int bestStep(int from) {
    int anchor = images[from];
    int best = -1;
    int bestImage = -1;
    int bestPromise = 0;
    for (int a = first.firstArc(from); a < first.endArc(from) && budget > 0; a++) {
      for (int b = second.firstArc(anchor); b < second.endArc(anchor); b++) {
        int promise = promise(from, a, anchor, b, LOOK_AHEAD);
        if (promise > bestPromise) {
          best = first.target(a);
          bestImage = second.target(b);
          bestPromise = promise;
        }
      }
    }
    if (best >= 0) {
      images[best] = bestImage;
    }
    return best;
  }

  // Estimates from above how many vertices within this depth could follow if two arcs are matched.
  private int promise(int from, int arc, int anchor, int other, int depth) {
    int v = first.target(arc);
    int w = second.target(other);
    if (images[v] >= 0
        || taken[w]
        || first.arcKind(arc) != second.arcKind(other)
        || first.label(v) != second.label(w)
        || --budget < 0) {
      return 0;
    }
    int sum = 1;
    for (int a = first.firstArc(v); depth > 1 && a < first.endArc(v) && budget > 0; a++) {
      int most = 0;
      for (int b = second.firstArc(w); first.target(a) != from && b < second.endArc(w); b++) {
        if (second.target(b) != anchor) {
          most = Math.max(most, promise(v, a, w, b, depth - 1));
        }
      }
      sum += most;
    }
    return sum;
  }

  // Returns what the vertex adds to the size: itself, and the edges that both graphs have.
  private int place(int v, int w) {
    images[v] = w;
    taken[w] = true;
    int gain = 1;
    for (int arc = first.firstArc(v); arc < first.endArc(v); arc++) {
      int image = images[first.target(arc)];
      int other = image < 0 ? -1 : second.arc(w, image);
      gain += other >= 0 && second.arcKind(other) == first.arcKind(arc) ? 1 : 0;
    }
    return gain;
  }
}
