package org.struclus.neighbours;

import java.util.List;

/** Sets of features, and how many of the sets hold each feature. */
final class FeatureTable {
  static final int FEATURES = 1 << Character.SIZE;

  final char[][] rows;
  final int[] frequencies = new int[FEATURES];

  /** Takes sets, each without repeats, and copies them to lie side by side in memory. */
  FeatureTable(List<char[]> sets) {
    rows = sets.stream().map(char[]::clone).toArray(char[][]::new);
    for (char[] row : rows) {
      for (char feature : row) {
        frequencies[feature]++;
      }
    }
  }
}
