package org.struclus.neighbours;

import java.io.Serializable;

/** How common each feature is in all the data. It is immutable. */
public final class FeaturePrevalence implements Serializable {
  private static final long serialVersionUID = 1;

  private final float[] shares = new float[FeatureTable.FEATURES];
  private final float[] rarities = new float[FeatureTable.FEATURES];

  /** Takes the number of sets that hold each feature, and the number of all sets. */
  public FeaturePrevalence(long[] holders, int sets) {
    for (int feature = 0; feature < shares.length; feature++) {
      if (holders[feature] > 0) {
        shares[feature] = holders[feature] / (sets + 1f);
        rarities[feature] = (float) -StrictMath.log(shares[feature]);
      }
    }
  }

  /** Returns the share of the sets that hold a feature. It is below 1. */
  public float share(int feature) {
    return shares[feature];
  }

  /** Returns the inverse document frequency of a feature. */
  public float rarity(int feature) {
    return rarities[feature];
  }
}
