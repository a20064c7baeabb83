package org.struclus.neighbours;

import java.util.Arrays;

/**
 * Finds each set's nearest neighbours by Jaccard similarity, exactly.
 *
 * <p>The commonest features are held as bits and the rest in inverted lists, so that a pair costs a
 * few population counts. The cost is still quadratic, so callers bound the number of sets.
 */
final class NearestNeighbours {
  private static final int WORDS = 3;
  private static final int COMMON = WORDS * Long.SIZE;

  private final TopLists lists;

  private NearestNeighbours(TopLists lists) {
    this.lists = lists;
  }

  /** Returns for each set at most {@code count} others that are more similar than the minimum. */
  static TopLists find(FeatureTable table, int count, float minSimilarity, Runnable cancellation) {
    TopLists lists = new TopLists(table.rows.length, count, minSimilarity);
    new NearestNeighbours(lists).compareAll(table, cancellation);
    return lists;
  }

  private void compareAll(FeatureTable table, Runnable cancellation) {
    int n = table.rows.length;
    int[] starts = new int[table.featureCount() + 1];
    for (int f = COMMON; f < table.featureCount(); f++) {
      starts[f + 1] = starts[f] + table.frequencies[f];
    }
    int[] ends = starts.clone();
    int[] holders = new int[starts[table.featureCount()]];
    long[] bits = new long[WORDS * n];
    int[] sizes = new int[n];
    int[] sharedRare = new int[n];
    for (int i = 0; i < n; i++) {
      if (i % 64 == 0) {
        cancellation.run();
      }
      sizes[i] = table.rows[i].length;
      for (int f : table.rows[i]) {
        if (f < COMMON) {
          bits[WORDS * i + f / Long.SIZE] |= 1L << f;
        } else {
          for (int at = starts[f], end = ends[f]; at < end; at++) {
            sharedRare[holders[at]]++;
          }
          holders[ends[f]++] = i;
        }
      }
      compareWithEarlier(i, bits, sizes, sharedRare);
      Arrays.fill(sharedRare, 0, i, 0);
    }
  }

  private void compareWithEarlier(int i, long[] bits, int[] sizes, int[] sharedRare) {
    long first = bits[WORDS * i];
    long second = bits[WORDS * i + 1];
    long third = bits[WORDS * i + 2];
    int size = sizes[i];
    float[] worst = lists.thresholds;
    float own = worst[i];
    for (int j = 0; j < i; j++) {
      int shared =
          sharedRare[j]
              + Long.bitCount(first & bits[WORDS * j])
              + Long.bitCount(second & bits[WORDS * j + 1])
              + Long.bitCount(third & bits[WORDS * j + 2]);
      float union = size + sizes[j] - shared;
      if (shared > own * union || shared > worst[j] * union) {
        lists.offer(i, j, shared / union);
        lists.offer(j, i, shared / union);
        own = worst[i];
      }
    }
  }
}
