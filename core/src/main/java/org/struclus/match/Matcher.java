package org.struclus.match;

import it.unimi.dsi.fastutil.chars.CharArrayList;
import org.jspecify.annotations.Nullable;
import org.struclus.graph.LabelledGraph;

/**
 * Finds a pattern in a graph, as a subgraph that need not be induced, by backtracking along the
 * pattern's plan.
 *
 * <p>The problem is NP-complete, so a search gives up after {@link #MAX_STEPS} placements. That
 * counts as an overrun and as no match. A matcher owns its scratch space: use one per thread.
 */
public final class Matcher {
  static final int MAX_STEPS = 50_000;

  // Scratch space for the indexes, which are shared between threads and cannot hold their own.
  final PathHashes paths = new PathHashes();
  final long[] screen = new long[PathHashes.WORDS];
  private long[] visitedSlots = new long[0];

  private int[] images = new int[64];
  private int[] cursors = new int[64];
  private boolean[] taken = new boolean[64];
  private long overruns;

  /** Returns whether the graph contains the pattern. */
  public boolean contains(LabelledGraph graph, Pattern pattern) {
    return search(graph, pattern, null, 1) > 0;
  }

  /** Returns the graph's vertex for each vertex of the pattern, or null if there is no match. */
  public int @Nullable [] find(LabelledGraph graph, Pattern pattern) {
    if (!contains(graph, pattern)) {
      return null;
    }
    int[] mapping = new int[pattern.length()];
    for (int step = 0; step < mapping.length; step++) {
      mapping[pattern.vertex(step)] = images[step];
    }
    return mapping;
  }

  /**
   * Appends up to {@code limit} mappings, each laid out as by {@link #find}, and returns how many.
   */
  public int findAll(LabelledGraph graph, Pattern pattern, int limit, CharArrayList mappings) {
    return search(graph, pattern, mappings, limit);
  }

  /** Returns how many searches have given up. */
  public long overruns() {
    return overruns;
  }

  /** Returns a clear bit set of at least this size, which the caller leaves clear again. */
  long[] visitedSlots(int slots) {
    if (visitedSlots.length * Long.SIZE < slots) {
      visitedSlots = new long[slots / Long.SIZE];
    }
    return visitedSlots;
  }

  private int search(LabelledGraph graph, Pattern pattern, @Nullable CharArrayList out, int limit) {
    int length = pattern.length();
    if (length > graph.vertexCount()) {
      return 0;
    }
    if (length == 0) {
      return 1;
    }
    if (taken.length < graph.vertexCount()) {
      taken = new boolean[2 * graph.vertexCount()];
      images = new int[taken.length];
      cursors = new int[taken.length];
    }
    int found = 0;
    int step = 0;
    cursors[0] = 0;
    for (int budget = MAX_STEPS; step >= 0; ) {
      int image = nextImage(graph, pattern, step);
      if (image < 0) {
        if (--step >= 0) {
          taken[images[step]] = false;
        }
        continue;
      }
      images[step] = image;
      if (--budget < 0) {
        overruns++;
        break;
      }
      if (step + 1 < length) {
        taken[image] = true;
        int parent = pattern.parent(++step);
        // One order of twin leaves is enough to decide, but a list of mappings needs them all.
        cursors[step] =
            parent < 0
                ? 0
                : out == null && pattern.isTwin(step)
                    ? cursors[step - 1]
                    : graph.firstArc(images[parent]);
        continue;
      }
      if (out != null) {
        append(pattern, out);
      }
      if (++found == limit) {
        break;
      }
    }
    while (--step >= 0) {
      taken[images[step]] = false;
    }
    return found;
  }

  private int nextImage(LabelledGraph graph, Pattern pattern, int step) {
    int parent = pattern.parent(step);
    if (parent < 0) {
      for (int v = cursors[step], n = graph.vertexCount(); v < n; v++) {
        if (fits(graph, pattern, step, v)) {
          cursors[step] = v + 1;
          return v;
        }
      }
      return -1;
    }
    int kind = pattern.parentKind(step);
    for (int arc = cursors[step], end = graph.endArc(images[parent]); arc < end; arc++) {
      if (graph.arcKind(arc) == kind && fits(graph, pattern, step, graph.target(arc))) {
        cursors[step] = arc + 1;
        return graph.target(arc);
      }
    }
    return -1;
  }

  private boolean fits(LabelledGraph graph, Pattern pattern, int step, int v) {
    if ((pattern.surroundings(step) & ~graph.surroundings(v)) != 0
        || graph.label(v) != pattern.label(step)
        || taken[v]) {
      return false;
    }
    for (int i = pattern.firstClosure(step); i < pattern.firstClosure(step + 1); i++) {
      int arc = graph.arc(v, images[pattern.closureStep(i)]);
      if (arc < 0 || graph.arcKind(arc) != pattern.closureKind(i)) {
        return false;
      }
    }
    return true;
  }

  private void append(Pattern pattern, CharArrayList out) {
    int start = out.size();
    out.size(start + pattern.length());
    for (int step = 0; step < pattern.length(); step++) {
      out.set(start + pattern.vertex(step), (char) images[step]);
    }
  }
}
