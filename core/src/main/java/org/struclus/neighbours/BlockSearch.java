package org.struclus.neighbours;

import java.io.Serializable;
import java.util.List;
import org.struclus.work.Tasks;

/**
 * Finds the nearest neighbours inside one block of sets, exactly, and their kinship.
 *
 * <p>The neighbours show which features <em>cohere</em>: if one set has them, so do its neighbours,
 * more than chance would have it. A family's core coheres and its side chains do not. Kinship is
 * the Jaccard similarity in which each feature weighs the square of its cohesion.
 *
 * @param neighbours how many to find for each set
 * @param minSimilarity the least that a neighbour must have
 * @param witnesses how many of the nearest are asked about cohesion
 */
public record BlockSearch(
    FeaturePrevalence prevalence, int neighbours, float minSimilarity, int witnesses)
    implements Serializable {
  // Weights are integers. The least keeps a set of features that never cohere from weighing 0.
  private static final int FULL_WEIGHT = 10_000;
  private static final int LEAST_WEIGHT = 100;
  private static final int SETS_PER_TASK = 512;

  /** Returns the lists of sets, each without repeats, by their positions. */
  public NeighbourLists in(List<char[]> sets, Tasks tasks) {
    FeatureTable table = new FeatureTable(sets);
    int n = table.rows.length;
    NearestNeighbours index = new NearestNeighbours(table);
    TopLists nearest = new TopLists(n, neighbours, minSimilarity);
    tasks.inRanges(n, SETS_PER_TASK, (from, to) -> index.find(from, to, nearest));
    char[] weights = weights(table, nearest, tasks);
    int[] totals = new int[n];
    for (int i = 0; i < n; i++) {
      // A feature that no other set has cannot cohere.
      totals[i] =
          sum(table.rows[i], weights) + LEAST_WEIGHT * (sets.get(i).length - table.rows[i].length);
    }
    NeighbourLists lists = new NeighbourLists(n, neighbours);
    tasks.inRanges(
        n,
        SETS_PER_TASK,
        (from, to) -> {
          char[] own = new char[weights.length];
          for (int i = from; i < to; i++) {
            for (char feature : table.rows[i]) {
              own[feature] = weights[feature];
            }
            long[] entries = new long[nearest.size(i)];
            for (int rank = 0; rank < entries.length; rank++) {
              int other = nearest.neighbour(i, rank);
              float shared = sum(table.rows[other], own);
              float kinship = shared / ((float) totals[i] + totals[other] - shared);
              entries[rank] = NeighbourLists.entry(other, nearest.similarity(i, rank), kinship);
            }
            lists.set(i, entries);
            for (char feature : table.rows[i]) {
              own[feature] = 0;
            }
          }
        });
    return lists;
  }

  private char[] weights(FeatureTable table, TopLists nearest, Tasks tasks) {
    // For each feature of each set, how many of the set's witnesses have it too.
    byte[][] shared = new byte[table.rows.length][];
    tasks.inRanges(
        shared.length,
        SETS_PER_TASK,
        (from, to) -> {
          // Only the entries of the set at hand mean anything.
          byte[] met = new byte[table.features.length];
          for (int i = from; i < to; i++) {
            char[] row = table.rows[i];
            for (char feature : row) {
              met[feature] = 0;
            }
            for (int rank = Math.min(witnesses, nearest.size(i)) - 1; rank >= 0; rank--) {
              for (char feature : table.rows[nearest.neighbour(i, rank)]) {
                met[feature]++;
              }
            }
            shared[i] = new byte[row.length];
            for (int f = 0; f < row.length; f++) {
              shared[i][f] = met[row[f]];
            }
          }
        });
    int[] kept = new int[table.features.length];
    int[] asked = new int[kept.length];
    for (int i = 0; i < shared.length; i++) {
      int heard = Math.min(witnesses, nearest.size(i));
      for (int f = 0; f < shared[i].length; f++) {
        kept[table.rows[i][f]] += shared[i][f];
        asked[table.rows[i][f]] += heard;
      }
    }
    char[] weights = new char[kept.length];
    for (int feature = 0; feature < weights.length; feature++) {
      float chance = prevalence.share(table.features[feature]);
      float observed = (float) kept[feature] / Math.max(1, asked[feature]);
      float cohesion = Math.max(0, (observed - chance) / (1 - chance));
      weights[feature] = (char) (LEAST_WEIGHT + FULL_WEIGHT * cohesion * cohesion);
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
