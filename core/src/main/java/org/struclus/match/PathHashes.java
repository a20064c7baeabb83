package org.struclus.match;

import java.util.Arrays;
import org.struclus.graph.LabelledGraph;

/**
 * Hashes a graph's labelled paths of up to five edges, and its forks of three, as keys for an index
 * and as the bits of a screen. A graph has every path of a pattern that it contains. Without the
 * forks, a benzene ring would pass for any fused system.
 *
 * <p>A path is a central vertex or edge with a half on either side, and its hash the sum of theirs.
 * So each path costs one addition, and is met once. A path may run round a small ring onto itself,
 * which keeps the promise and saves a check. One instance serves one thread, and holds the paths of
 * the graph it read last.
 */
final class PathHashes {
  static final int BITS = 1024;
  static final int WORDS = BITS / Long.SIZE;

  private static final int MAX_PATHS = 1 << 16;

  // One hash for each path, with repeats.
  int[] hashes = new int[1024];
  int count;

  // Walks of one edge, by arc.
  private int[] steps = new int[128];
  // Walks of two edges. Those that start with an arc begin at firstTwig[arc].
  private int[] twigs = new int[256];
  private int[] firstTwig = new int[129];
  private int[] nextArcs = new int[64];
  private int[] branches = new int[256];

  static int bit(int hash) {
    return hash >>> 22;
  }

  /** Estimates how many paths a graph has, from how often a walk can go on. */
  static double expected(LabelledGraph graph) {
    double turns = 0;
    for (int v = 0; v < graph.vertexCount(); v++) {
      turns += graph.degree(v) * (graph.degree(v) - 1.0);
    }
    double ways = turns / Math.max(1, 2 * graph.edgeCount());
    return graph.edgeCount() * (1 + ways * (1 + ways * (1 + ways * (1 + ways))));
  }

  /** Reads a graph. Returns false if it has too many paths, of which only some are then held. */
  boolean read(LabelledGraph graph) {
    int n = graph.vertexCount();
    int arcs = 2 * graph.edgeCount();
    hashes = atLeast(hashes, n);
    steps = atLeast(steps, arcs);
    firstTwig = atLeast(firstTwig, arcs + 1);
    nextArcs = atLeast(nextArcs, n);
    for (int v = 0; v < n; v++) {
      hashes[v] = mix(graph.label(v), 1);
      nextArcs[v] = graph.firstArc(v);
    }
    count = n;
    for (int arc = 0; arc < arcs; arc++) {
      steps[arc] = mix(graph.arcKind(arc), hashes[graph.target(arc)]);
    }
    if (!readTwigs(graph)) {
      return false;
    }
    for (int v = 0; v < n; v++) {
      if (!addAround(graph, v)) {
        return false;
      }
    }
    return true;
  }

  /** Sets the screen of the paths held, in {@link #WORDS} clear words from an offset on. */
  void setBits(long[] screen, int offset) {
    for (int i = 0; i < count; i++) {
      int bit = bit(hashes[i]);
      screen[offset + (bit >>> 6)] |= 1L << bit;
    }
  }

  private boolean readTwigs(LabelledGraph graph) {
    long walks = 0;
    for (int v = 0; v < graph.vertexCount(); v++) {
      walks += (long) graph.degree(v) * graph.degree(v);
    }
    if (walks > MAX_PATHS) {
      return false;
    }
    twigs = atLeast(twigs, (int) walks + 1);
    branches = atLeast(branches, (int) walks + 1);
    int size = 0;
    for (int v = 0, arc = 0; v < graph.vertexCount(); v++) {
      for (int end = graph.endArc(v); arc < end; arc++) {
        int w = graph.target(arc);
        for (int far = graph.firstArc(w), last = graph.endArc(w); far < last; far++) {
          twigs[size] = mix(steps[arc], steps[far]);
          size += graph.target(far) == v ? 0 : 1;
        }
        firstTwig[arc + 1] = size;
      }
    }
    return true;
  }

  // The paths and forks whose centre is this vertex, or an edge from it to a later vertex.
  private boolean addAround(LabelledGraph graph, int v) {
    int centre = hashes[v];
    for (int arc = graph.firstArc(v), end = graph.endArc(v); arc < end; arc++) {
      if (!addPairs(centre, steps, arc, arc + 1, arc + 1, end)
          || !addPairs(
              centre,
              twigs,
              firstTwig[arc],
              firstTwig[arc + 1],
              firstTwig[arc + 1],
              firstTwig[end])) {
        return false;
      }
      for (int second = arc + 1; second < end - 1; second++) {
        if (!addPairs(centre + steps[arc], steps, second, second + 1, second + 1, end)) {
          return false;
        }
      }
      int w = graph.target(arc);
      if (w > v) {
        // Arcs are in the order of their targets, so the arcs back come up in their order too.
        int back = nextArcs[w]++;
        int middle = addBranches(graph, v, back, arc, 0);
        int last = addBranches(graph, w, arc, back, middle);
        if (!addPairs(0, steps, arc, arc + 1, back, back + 1)
            || !addPairs(
                0, twigs, firstTwig[arc], firstTwig[arc + 1], firstTwig[back], firstTwig[back + 1])
            || !addPairs(0, branches, 0, middle, middle, last)) {
          return false;
        }
      }
    }
    return true;
  }

  // The walks of three edges that enter a vertex by one arc and do not leave by its reverse.
  private int addBranches(LabelledGraph graph, int v, int entry, int reverse, int at) {
    int size = at;
    int step = steps[entry];
    for (int t = firstTwig[graph.firstArc(v)], end = firstTwig[reverse]; t < end; t++) {
      branches[size++] = mix(step, twigs[t]);
    }
    for (int t = firstTwig[reverse + 1], end = firstTwig[graph.endArc(v)]; t < end; t++) {
      branches[size++] = mix(step, twigs[t]);
    }
    return size;
  }

  private boolean addPairs(int centre, int[] halves, int from, int to, int otherFrom, int otherTo) {
    long needed = count + (long) (to - from) * (otherTo - otherFrom);
    if (needed > hashes.length) {
      if (needed > MAX_PATHS) {
        return false;
      }
      hashes = Arrays.copyOf(hashes, (int) Math.min(2 * needed, MAX_PATHS));
    }
    int[] out = hashes;
    int at = count;
    for (int i = from; i < to; i++) {
      for (int j = otherFrom; j < otherTo; j++) {
        out[at++] = centre + halves[i] + halves[j];
      }
    }
    count = at;
    return true;
  }

  private static int mix(int first, int second) {
    long product = (long) (first ^ 0x4C957F2D) * (second + 0x7F4A7C15);
    return (int) (product ^ (product >>> 32));
  }

  private static int[] atLeast(int[] array, int size) {
    return array.length >= size ? array : new int[Math.max(size, Math.min(2 * size, MAX_PATHS))];
  }
}
