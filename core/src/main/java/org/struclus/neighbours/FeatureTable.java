package org.struclus.neighbours;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.List;

/**
 * Sets of features, and how many of the sets hold each. The features that several sets hold are
 * numbered anew from the commonest on, so that what is read most lies together in the cache.
 */
final class FeatureTable {
  static final int FEATURES = 1 << Character.SIZE;

  /** The sets as they were given. */
  final List<char[]> sets;

  /** For each set, the numbers of the features that it has in common with any other. */
  final char[][] rows;

  /** By number. */
  final int[] frequencies;

  /** The feature of each number. */
  final char[] features;

  /** Takes sets, each without repeats. */
  FeatureTable(List<char[]> sets) {
    this.sets = sets;
    int[] holders = new int[FEATURES];
    for (char[] set : sets) {
      for (char feature : set) {
        holders[feature]++;
      }
    }
    int[] shared = new int[FEATURES];
    int count = 0;
    for (int feature = 0; feature < FEATURES; feature++) {
      shared[count] = feature;
      count += (1 - holders[feature]) >>> 31;
    }
    IntArrays.radixSortIndirect(shared, holders, 0, count, false);
    frequencies = new int[count];
    features = new char[count];
    // Each feature's number plus one.
    int[] numbers = new int[FEATURES];
    for (int number = 0; number < count; number++) {
      int feature = shared[count - 1 - number];
      features[number] = (char) feature;
      frequencies[number] = holders[feature];
      numbers[feature] = number + 1;
    }
    char[] row = new char[FEATURES + 1];
    rows = new char[sets.size()][];
    for (int set = 0; set < rows.length; set++) {
      int size = 0;
      for (char feature : sets.get(set)) {
        row[size] = (char) (numbers[feature] - 1);
        size += -numbers[feature] >>> 31;
      }
      rows[set] = Arrays.copyOf(row, size);
    }
  }
}
