package org.struclus.neighbours;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.struclus.graph.Hashing;

/**
 * A random order of sets in which similar sets tend to lie close together.
 *
 * <p>Every feature draws a waiting time, which is the shorter the more it weighs. A set's key is
 * its first four features to arrive. Two sets agree in the first with a chance of their weighted
 * Jaccard similarity (Broder 1997), and the later ones divide the sets of a common first feature.
 */
public final class MinHash implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int PLACES = Long.SIZE / Character.SIZE;

  // The bits of a positive float, which are in the order of its values.
  private final int[] times = new int[FeatureTable.FEATURES];

  /** Draws an order. A feature of weight 0 comes last. */
  public MinHash(long seed, IntToDoubleFunction weights) {
    for (int feature = 0; feature < times.length; feature++) {
      double weight = weights.applyAsDouble(feature);
      double uniform = ((Hashing.mix(seed, feature) >>> 11) + 0.5) / (1L << 53);
      times[feature] =
          weight > 0
              ? Float.floatToIntBits((float) Math.abs(StrictMath.log(uniform) / weight))
              : Integer.MAX_VALUE;
    }
  }

  /** Cuts the order of keys into the fewest blocks of equal size. Each is in ascending order. */
  public static List<int[]> blocks(long[] keys, int most) {
    int[] order = IntStream.range(0, keys.length).toArray();
    LongArrays.radixSortIndirect(order, keys, true);
    int count = (keys.length + most - 1) / most;
    List<int[]> blocks = new ArrayList<>();
    for (long b = 0; b < count; b++) {
      int[] block =
          Arrays.copyOfRange(
              order, (int) (b * keys.length / count), (int) ((b + 1) * keys.length / count));
      Arrays.sort(block);
      blocks.add(block);
    }
    return blocks;
  }

  /** Returns the key to sort a set by. */
  public long key(char[] set) {
    long[] first = new long[PLACES];
    Arrays.fill(first, Long.MAX_VALUE);
    for (char feature : set) {
      long arrival = (long) times[feature] << Character.SIZE | feature;
      int place = PLACES - 1;
      if (arrival < first[place]) {
        for (; place > 0 && first[place - 1] > arrival; place--) {
          first[place] = first[place - 1];
        }
        first[place] = arrival;
      }
    }
    long key = 0;
    for (long arrival : first) {
      key = key << Character.SIZE | (char) arrival;
    }
    return key;
  }
}
