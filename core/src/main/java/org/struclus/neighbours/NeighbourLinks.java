package org.struclus.neighbours;

import java.util.Arrays;

/**
 * Links each set of features to its nearest neighbours, in two steps.
 *
 * <p>Plain Jaccard similarity gives a shortlist. The shortlists then show which features
 * <em>cohere</em>: if one graph has them, so do its neighbours, more than chance would have it. A
 * family's core coheres and its side chains do not, so the shortlist is ranked again with cohesion
 * as each feature's weight.
 */
public final class NeighbourLinks {
  private static final int LINKS = 12;
  private static final int SHORTLIST = 30;
  private static final float MIN_SIMILARITY = 0.25f;
  // Keeps features that do not cohere from counting for nothing at all.
  private static final float BASE_WEIGHT = 0.01f;

  private NeighbourLinks() {}

  /**
   * Returns the links. Their weight is the fourth power of the similarity, so that the distant
   * neighbours, which a member of a small family has to take, barely count.
   */
  public static Network of(FeatureTable table, Runnable cancellation) {
    int n = table.rows.length;
    TopLists shortlists = NearestNeighbours.find(table, SHORTLIST, MIN_SIMILARITY, cancellation);
    float[] weights = cohesion(table, shortlists);
    float[] totals = new float[n];
    for (int i = 0; i < n; i++) {
      totals[i] = sum(table.rows[i], weights);
    }
    TopLists nearest = new TopLists(n, LINKS, 0);
    float[] own = new float[weights.length];
    Network.Builder network = new Network.Builder(n);
    for (int i = 0; i < n; i++) {
      for (int feature : table.rows[i]) {
        own[feature] = weights[feature];
      }
      for (int rank = 0, other; (other = shortlists.neighbour(i, rank)) >= 0; rank++) {
        float shared = sum(table.rows[other], own);
        nearest.offer(i, other, shared / (totals[i] + totals[other] - shared));
      }
      for (int feature : table.rows[i]) {
        own[feature] = 0;
      }
      for (int rank = 0, other; (other = nearest.neighbour(i, rank)) >= 0; rank++) {
        double square = (double) nearest.similarity(i, rank) * nearest.similarity(i, rank);
        network.link(i, other, square * square);
      }
    }
    return network.build();
  }

  private static float[] cohesion(FeatureTable table, TopLists shortlists) {
    int[] kept = new int[table.featureCount()];
    int[] asked = new int[kept.length];
    byte[] own = new byte[kept.length];
    for (int i = 0; i < table.rows.length; i++) {
      for (int feature : table.rows[i]) {
        own[feature] = 1;
      }
      int rank = 0;
      for (int other; rank < LINKS && (other = shortlists.neighbour(i, rank)) >= 0; rank++) {
        for (int feature : table.rows[other]) {
          kept[feature] += own[feature];
        }
      }
      for (int feature : table.rows[i]) {
        own[feature] = 0;
        asked[feature] += rank;
      }
    }
    float[] weights = new float[kept.length];
    Arrays.fill(weights, BASE_WEIGHT);
    for (int feature = 0; feature < weights.length; feature++) {
      float chance = table.frequencies[feature] / (table.rows.length + 1f);
      float observed = (float) kept[feature] / Math.max(1, asked[feature]);
      weights[feature] += Math.max(0, (observed - chance) / (1 - chance));
    }
    return weights;
  }

  private static float sum(int[] features, float[] weights) {
    float sum = 0;
    for (int feature : features) {
      sum += weights[feature];
    }
    return sum;
  }
}
