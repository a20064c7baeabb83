package org.struclus.neighbours;

import java.util.List;

/** Sets of features, and how many of the sets hold each feature. */
public final class FeatureTable {
  static final int FEATURES = 1 << Character.SIZE;

  final char[][] rows;
  final int[] frequencies = new int[FEATURES];
  private final float[] rarities = new float[FEATURES];

  /** Takes sets, each without repeats. */
  public FeatureTable(List<char[]> sets) {
    rows = sets.toArray(new char[0][]);
    for (char[] row : rows) {
      for (char feature : row) {
        frequencies[feature]++;
      }
    }
    float[] byFrequency = new float[rows.length + 1];
    for (int feature = 0; feature < FEATURES; feature++) {
      int frequency = frequencies[feature];
      if (frequency > 0 && byFrequency[frequency] == 0) {
        byFrequency[frequency] = (float) StrictMath.log((rows.length + 1.0) / frequency);
      }
      rarities[feature] = byFrequency[frequency];
    }
  }

  /** Returns the inverse document frequency of a feature that some set holds. */
  public float rarity(char feature) {
    return rarities[feature];
  }
}
