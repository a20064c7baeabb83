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
  // The features up to this number have bit sets. After theirs comes an empty one.
  private final int denseCount;
  private final long[][] bitSets;
  private final int[] listStarts;
  private final int[] lists;

  NearestNeighbours(FeatureTable table) {
    this.table = table;
    order = IntStream.range(0, table.rows.length).toArray();
    int[] lengths = table.sets.stream().mapToInt(set -> set.length).toArray();
    IntArrays.radixSortIndirect(order, lengths, true);
    sizes = IntStream.of(order).map(set -> lengths[set]).toArray();
    words = (order.length + Long.SIZE - 1) / Long.SIZE;
    int[] frequencies = table.frequencies;
    denseCount = (int) IntStream.of(frequencies).takeWhile(n -> n > 1 + DENSE * words).count();
    bitSets = new long[denseCount + 1][words];
    listStarts = new int[frequencies.length + 1];
    for (int f = denseCount; f < frequencies.length; f++) {
      listStarts[f + 1] = listStarts[f] + frequencies[f];
    }
    lists = new int[listStarts[frequencies.length]];
    int[] next = listStarts.clone();
    for (int position = 0; position < order.length; position++) {
      for (char f : table.rows[order[position]]) {
        if (f < denseCount) {
          bitSets[f][position >>> 6] |= 1L << position;
        } else {
          lists[next[f]++] = position;
        }
      }
    }
  }

  /** Fills the lists of a range of sets with their nearest others. Threads can share the index. */
  void find(int from, int to, TopLists nearest) {
    SlicedCounters overlaps = new SlicedCounters(words);
    long[] likely = new long[words];
    int[] dense = new int[sizes[sizes.length - 1] + SlicedCounters.GROUP];
    int[] sparse = new int[dense.length];
    for (int set = from; set < to; set++) {
      countOverlaps(table.rows[set], overlaps, dense, sparse);
      // The largest overlaps go first, because they leave a threshold that few others can pass.
      overlaps.markHighest(3 * nearest.length / 2, likely);
      collect(set, likely, overlaps, nearest);
    }
  }

  private void collect(int set, long[] likely, SlicedCounters overlaps, TopLists nearest) {
    int size = table.sets.get(set).length;
    for (int word = 0; word < words; word++) {
      offer(set, size, word, likely[word], overlaps, nearest);
    }
    float worst = nearest.threshold(set);
    float share = worst / (1 + worst);
    for (int word = 0; word < words; word++) {
      int needed = (int) ((size + sizes[word * Long.SIZE]) * share + 0.99f);
      long others = overlaps.atLeast(word, Math.max(1, needed)) & ~likely[word];
      if (others != 0) {
        offer(set, size, word, others, overlaps, nearest);
        worst = nearest.threshold(set);
        share = worst / (1 + worst);
      }
    }
  }

  private void countOverlaps(char[] row, SlicedCounters overlaps, int[] dense, int[] sparse) {
    int sets = 0;
    int rare = 0;
    // Without a branch, which would be mispredicted for every third feature.
    for (char f : row) {
      int isDense = (f - denseCount) >>> 31;
      dense[sets] = f;
      sparse[rare] = f;
      sets += isDense;
      rare += 1 - isDense;
    }
    overlaps.clear(row.length);
    // The lists go first, while the counters have few digits.
    for (int i = 0; i < rare; i++) {
      overlaps.increment(lists, listStarts[sparse[i]], listStarts[sparse[i] + 1]);
    }
    Arrays.fill(dense, sets, sets + SlicedCounters.GROUP, denseCount);
    for (int i = 0; i < sets; i += SlicedCounters.GROUP) {
      overlaps.add(bitSets, dense, i);
    }
  }

  private void offer(
      int set, int size, int word, long positions, SlicedCounters overlaps, TopLists nearest) {
    for (long rest = positions; rest != 0; rest &= rest - 1) {
      int position = word * Long.SIZE + Long.numberOfTrailingZeros(rest);
      if (order[position] != set) {
        int shared = overlaps.get(position);
        float union = size + sizes[position] - shared;
        nearest.offer(set, order[position], shared / union);
      }
    }
  }
}
