package org.struclus.neighbours;

import java.util.Arrays;
import org.struclus.work.Tasks;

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
  // The weight of a feature that coheres fully, and what even one that does not cohere counts for.
  private static final int FULL_WEIGHT = 10_000;
  private static final int BASE_WEIGHT = 100;
  private static final int SETS_PER_TASK = 256;

  private NeighbourLinks() {}

  /**
   * Returns the links. Their weight is the fourth power of the similarity, so that the distant
   * neighbours, which a member of a small family has to take, barely count.
   */
  public static Network of(FeatureTable table, Tasks tasks) {
    int n = table.rows.length;
    NearestNeighbours index = new NearestNeighbours(table);
    TopLists shortlists = new TopLists(n, SHORTLIST, MIN_SIMILARITY);
    tasks.inRanges(n, SETS_PER_TASK, (from, to) -> index.find(from, to, shortlists));
    char[] weights = cohesion(table, shortlists, tasks);
    int[] totals = Arrays.stream(table.rows).mapToInt(row -> sum(row, weights)).toArray();
    TopLists nearest = new TopLists(n, LINKS, 0);
    tasks.inRanges(
        n,
        SETS_PER_TASK,
        (from, to) -> {
          char[] own = new char[weights.length];
          for (int i = from; i < to; i++) {
            for (char feature : table.rows[i]) {
              own[feature] = weights[feature];
            }
            for (int rank = 0, other; (other = shortlists.neighbour(i, rank)) >= 0; rank++) {
              float shared = sum(table.rows[other], own);
              nearest.offer(i, other, shared / ((float) totals[i] + totals[other] - shared));
            }
            for (char feature : table.rows[i]) {
              own[feature] = 0;
            }
          }
        });
    Network.Builder network = new Network.Builder(n);
    for (int i = 0; i < n; i++) {
      for (int rank = 0, other; (other = nearest.neighbour(i, rank)) >= 0; rank++) {
        double square = (double) nearest.similarity(i, rank) * nearest.similarity(i, rank);
        network.link(i, other, square * square);
      }
    }
    return network.build();
  }

  private static char[] cohesion(FeatureTable table, TopLists shortlists, Tasks tasks) {
    // For each feature of each set, how many of the set's nearest neighbours have it too.
    byte[][] shared = new byte[table.rows.length][];
    tasks.inRanges(
        shared.length,
        SETS_PER_TASK,
        (from, to) -> {
          // Only the entries of the set at hand mean anything.
          byte[] met = new byte[FeatureTable.FEATURES];
          for (int i = from; i < to; i++) {
            char[] row = table.rows[i];
            for (char feature : row) {
              met[feature] = 0;
            }
            for (int rank = Math.min(LINKS, shortlists.size(i)) - 1; rank >= 0; rank--) {
              for (char feature : table.rows[shortlists.neighbour(i, rank)]) {
                met[feature]++;
              }
            }
            shared[i] = new byte[row.length];
            for (int f = 0; f < row.length; f++) {
              shared[i][f] = met[row[f]];
            }
          }
        });
    int[] kept = new int[FeatureTable.FEATURES];
    int[] asked = new int[kept.length];
    for (int i = 0; i < shared.length; i++) {
      int neighbours = Math.min(LINKS, shortlists.size(i));
      for (int f = 0; f < shared[i].length; f++) {
        kept[table.rows[i][f]] += shared[i][f];
        asked[table.rows[i][f]] += neighbours;
      }
    }
    char[] weights = new char[kept.length];
    for (int feature = 0; feature < weights.length; feature++) {
      float chance = table.frequencies[feature] / (table.rows.length + 1f);
      float observed = (float) kept[feature] / Math.max(1, asked[feature]);
      weights[feature] =
          (char) (BASE_WEIGHT + FULL_WEIGHT * Math.max(0, (observed - chance) / (1 - chance)));
    }
    return weights;
  }

  private static int sum(char[] features, char[] weights) {
    int sum = 0;
    for (char feature : features) {
      sum += weights[feature];
    }
    return sum;
  }
}
