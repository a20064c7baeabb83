package org.struclus.hierarchy.draft;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.struclus.work.Workers;

/**
 * Places the graphs in a drafted tree, and removes the cores that then prove useless. A removal
 * changes levels and so the deepest core of other graphs, which is why this repeats until it rests.
 */
final class Settling {
  private static final int NONE = -1;

  final int[] parents;
  final int[] places;
  final int[] counts;
  final BitSet removed = new BitSet();

  private final CoreFinder finder;
  private final List<int[]> options;
  private final int[] starts;
  private final BitSet fixed;
  private final int[] levels;

  /**
   * Takes a tree whose parents come before their children.
   *
   * @param options for each graph, the cores that it contains
   * @param starts for each graph, the core at or below which it must hang, or a negative number
   * @param fixed the cores that stand for representatives
   */
  Settling(int[] parents, CoreFinder finder, List<int[]> options, int[] starts, BitSet fixed) {
    this.parents = parents.clone();
    this.finder = finder;
    this.options = options;
    this.starts = starts;
    this.fixed = fixed;
    places = new int[starts.length];
    counts = new int[parents.length];
    levels = new int[parents.length];
  }

  void run(Workers workers) {
    do {
      workers.checkCancelled();
      place();
    } while (removeSmall() || shortenChains());
  }

  private void place() {
    for (int core = 0; core < parents.length; core++) {
      int parent = parents[core];
      parents[core] = parent != NONE && removed.get(parent) ? parents[parent] : parent;
      levels[core] = parents[core] == NONE ? 0 : levels[parents[core]] + 1;
    }
    Arrays.fill(counts, 0);
    for (int graph = 0; graph < places.length; graph++) {
      int best = NONE;
      for (int core : options.get(graph)) {
        if (!removed.get(core)
            && (best == NONE || finder.isDeeper(core, best, levels))
            && liesUnder(core, starts[graph])) {
          best = core;
        }
      }
      places[graph] = best;
      if (best != NONE) {
        counts[best]++;
      }
    }
    for (int core = parents.length - 1; core >= 0; core--) {
      if (parents[core] != NONE) {
        counts[parents[core]] += counts[core];
      }
    }
  }

  private boolean liesUnder(int core, int start) {
    int at = core;
    while (start != NONE && at > start) {
      at = parents[at];
    }
    return start == NONE || at == start;
  }

  private boolean removeSmall() {
    int before = removed.cardinality();
    int[] children = childCounts();
    for (int core = 0; core < parents.length; core++) {
      boolean needed = fixed.get(core) || children[core] > 1;
      if (counts[core] < (needed ? 1 : TreeRules.FEWEST_GRAPHS)) {
        removed.set(core);
      }
    }
    return removed.cardinality() > before;
  }

  // Of a core and an only child with the same graphs, the child says more.
  private boolean shortenChains() {
    BitSet changed = new BitSet();
    for (int core = 0; core < parents.length; core++) {
      int parent = parents[core];
      if (removed.get(core)
          || parent == NONE
          || changed.get(parent)
          || counts[core] < counts[parent]) {
        continue;
      }
      changed.set(core);
      if (!fixed.get(parent)) {
        removed.set(parent);
      } else if (!fixed.get(core)) {
        removed.set(core);
      } else {
        // Both are representatives, so each keeps its own members, side by side.
        parents[core] = parents[parent];
      }
    }
    return !changed.isEmpty();
  }

  private int[] childCounts() {
    int[] children = new int[parents.length];
    for (int core = 0; core < parents.length; core++) {
      if (!removed.get(core) && parents[core] != NONE) {
        children[parents[core]]++;
      }
    }
    return children;
  }
}
