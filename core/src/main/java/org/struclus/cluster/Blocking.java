package org.struclus.cluster;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.struclus.work.Tasks;

/**
 * Sends similar graphs to the same block, so that neighbours need to be sought only inside blocks.
 * It is a tree of 2-means splits, learned from a sample, and costs a few sums for each graph.
 */
final class Blocking implements Serializable {
  private static final long serialVersionUID = 1;

  // Features share these dimensions by hash.
  private static final int DIMENSIONS = 1 << 12;
  private static final int ROUNDS = 8;
  private static final int MAX_DEPTH = 30;
  // A split that leaves less than this share on one side is moved to the median.
  private static final double MIN_SHARE = 0.1;

  private final int block;
  private final @Nullable Split split;

  private record Split(Direction direction, Blocking below, Blocking above)
      implements Serializable {}

  private Blocking(int block, @Nullable Split split) {
    this.block = block;
    this.split = split;
  }

  /** Splits a sample until no part has more than {@code maxPart} of its items. */
  static Blocking learn(List<Item> sample, int maxPart, Tasks tasks) {
    return learn(sample, maxPart, 1, tasks);
  }

  // A block's number is its path from the root, behind a leading 1.
  private static Blocking learn(List<Item> sample, int maxPart, int path, Tasks tasks) {
    if (sample.size() <= maxPart || path >= 1 << MAX_DEPTH) {
      return new Blocking(path, null);
    }
    float[] rarity = rarity(sample);
    List<Item> below = sample.subList(0, 1);
    List<Item> above = sample.subList(1, 2);
    Direction direction;
    int round = 0;
    do {
      direction = new Direction(below, above, rarity);
      double[] scores = sample.stream().mapToDouble(direction::score).toArray();
      long positive = Arrays.stream(scores).filter(score -> score > 0).count();
      if (round == 0 || Math.min(positive, scores.length - positive) <= MIN_SHARE * scores.length) {
        direction.threshold = Arrays.stream(scores).sorted().toArray()[(scores.length - 1) / 2];
      }
      below = new ArrayList<>();
      above = new ArrayList<>();
      for (int i = 0; i < scores.length; i++) {
        (scores[i] > direction.threshold ? above : below).add(sample.get(i));
      }
      if (above.isEmpty()) {
        return new Blocking(path, null);
      }
    } while (++round < ROUNDS);
    List<List<Item>> sides = List.of(below, above);
    List<Blocking> parts = tasks.map(2, i -> learn(sides.get(i), maxPart, 2 * path + i, tasks));
    return new Blocking(path, new Split(direction, parts.get(0), parts.get(1)));
  }

  /** Returns whether there is more than one block. */
  boolean cuts() {
    return split != null;
  }

  int blockOf(Item item) {
    return split == null
        ? block
        : (split.direction.isAbove(item) ? split.above : split.below).blockOf(item);
  }

  private static float[] rarity(List<Item> sample) {
    float[] rarity = sum(sample);
    for (int d = 0; d < DIMENSIONS; d++) {
      rarity[d] = (float) Math.max(0, StrictMath.log((sample.size() + 1) / (rarity[d] + 1.0)));
    }
    return rarity;
  }

  private static float[] sum(List<Item> items) {
    float[] sum = new float[DIMENSIONS];
    for (Item item : items) {
      for (char feature : item.features()) {
        sum[feature & (DIMENSIONS - 1)]++;
      }
    }
    return sum;
  }

  /** The difference of two groups' unit mean vectors, in which rare features weigh more. */
  private static final class Direction implements Serializable {
    private static final long serialVersionUID = 1;

    private final float[] weights = new float[DIMENSIONS];
    private double threshold;

    Direction(List<Item> below, List<Item> above, float[] rarity) {
      add(sum(above), rarity, 1);
      add(sum(below), rarity, -1);
    }

    private void add(float[] sum, float[] rarity, int sign) {
      double squares = Double.MIN_NORMAL;
      for (int d = 0; d < DIMENSIONS; d++) {
        squares += sum[d] * sum[d] * rarity[d];
      }
      float scale = (float) (sign / Math.max(1, Math.sqrt(squares)));
      for (int d = 0; d < DIMENSIONS; d++) {
        weights[d] += scale * sum[d] * rarity[d];
      }
    }

    double score(Item item) {
      double score = 0;
      for (char feature : item.features()) {
        score += weights[feature & (DIMENSIONS - 1)];
      }
      return score;
    }

    boolean isAbove(Item item) {
      return score(item) > threshold;
    }
  }
}
