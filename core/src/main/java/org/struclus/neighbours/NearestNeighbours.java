package org.struclus.neighbours;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * An inverted index that finds a set's nearest neighbours by Jaccard similarity, exactly.
 *
 * <p>A common feature has a bit set of its holders, and a rare one a list. Adding up those of one
 * set gives its overlap with all others, 64 to a word. Sets are in the order of their sizes, so one
 * comparison rules out a whole word, and a similarity is computed for little more than the result.
 * A search still reads a share of the whole index, so callers bound the number of sets.
 */
final class NearestNeighbours {
  // A feature gets a bit set if it has this many holders for each word of one.
  private static final double DENSE = 0.25;

  private final FeatureTable table;
  private final int words;
  // The sets from the smallest to the largest. The index holds positions in this order.
  private final int[] order;
  private final int[] sizes;
  private final long[][] bitSets = new long[FeatureTable.FEATURES][];
  private final int[] listStarts = new int[FeatureTable.FEATURES + 1];
  private final int[] lists;

  NearestNeighbours(FeatureTable table) {
    this.table = table;
    order = IntStream.range(0, table.rows.length).toArray();
    int[] lengths = IntStream.of(order).map(set -> table.rows[set].length).toArray();
    IntArrays.radixSortIndirect(order, lengths, true);
    sizes = IntStream.of(order).map(set -> lengths[set]).toArray();
    words = (order.length + Long.SIZE - 1) / Long.SIZE;
    for (int f = 0; f < FeatureTable.FEATURES; f++) {
      boolean dense = table.frequencies[f] > 1 + DENSE * words;
      bitSets[f] = dense ? new long[words] : null;
      listStarts[f + 1] = listStarts[f] + (dense ? 0 : table.frequencies[f]);
    }
    lists = new int[listStarts[FeatureTable.FEATURES]];
    int[] next = listStarts.clone();
    for (int position = 0; position < order.length; position++) {
      for (char f : table.rows[order[position]]) {
        if (bitSets[f] == null) {
          lists[next[f]++] = position;
        } else {
          bitSets[f][position >>> 6] |= 1L << position;
        }
      }
    }
  }

  /** Fills the lists of a range of sets with their nearest others. Threads can share the index. */
  void find(int from, int to, TopLists nearest) {
    SlicedCounters overlaps = new SlicedCounters(words);
    long[] likely = new long[words];
    long[] empty = new long[words];
    long[][] group = new long[SlicedCounters.GROUP][];
    for (int set = from; set < to; set++) {
      countOverlaps(table.rows[set], overlaps, group, empty);
      // The largest overlaps go first, because they leave a threshold that few others can pass.
      overlaps.markHighest(3 * nearest.length / 2, likely);
      for (int word = 0; word < words; word++) {
        offer(set, word, likely[word], overlaps, nearest);
      }
      for (int word = 0; word < words; word++) {
        float worst = nearest.threshold(set);
        int together = table.rows[set].length + sizes[word * Long.SIZE];
        int needed = (int) (together * worst / (1 + worst) + 0.999f);
        offer(
            set,
            word,
            overlaps.atLeast(word, Math.max(1, needed)) & ~likely[word],
            overlaps,
            nearest);
      }
    }
  }

  private void countOverlaps(char[] row, SlicedCounters overlaps, long[][] group, long[] empty) {
    overlaps.clear(row.length);
    // The lists go first, while the counters have few digits. A list of one holds only this set.
    for (char f : row) {
      if (listStarts[f + 1] - listStarts[f] > 1) {
        overlaps.increment(lists, listStarts[f], listStarts[f + 1]);
      }
    }
    int grouped = 0;
    for (char f : row) {
      if (bitSets[f] != null) {
        group[grouped++] = bitSets[f];
      }
      if (grouped == group.length) {
        overlaps.add(group);
        grouped = 0;
      }
    }
    if (grouped > 0) {
      Arrays.fill(group, grouped, group.length, empty);
      overlaps.add(group);
    }
  }

  private void offer(int set, int word, long positions, SlicedCounters overlaps, TopLists nearest) {
    for (long rest = positions; rest != 0; rest &= rest - 1) {
      int position = word * Long.SIZE + Long.numberOfTrailingZeros(rest);
      if (order[position] != set) {
        int shared = overlaps.get(position);
        float union = table.rows[set].length + sizes[position] - shared;
        nearest.offer(set, order[position], shared / union);
      }
    }
  }
}
