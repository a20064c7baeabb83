package org.struclus.search.index;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The fingerprints of a block. The commonest features are bits of two words for each molecule, and
 * each of the others lists its holders. So an overlap costs two bit counts and a few increments.
 */
final class FingerprintTable {
  static final int COMMON = 2 * Long.SIZE;

  private static final int BUCKET_BITS = 12;

  /** Two words for each molecule. */
  final long[] commonBits;

  /** The number of each molecule's features. */
  final char[] sizes;

  // Ascending. A common one has no holders here, and its bit is its place among the common ones.
  private final int[] features;
  private final int[] commonFeatures;
  private final int[] firstHolder;
  private final char[] holders;
  // Where the features with each value of the highest bits begin.
  private final int[] buckets = new int[(1 << BUCKET_BITS) + 1];

  FingerprintTable(List<Fingerprint> prints) {
    sizes = new char[prints.size()];
    commonBits = new long[2 * prints.size()];
    long[] pairs = pairs(prints);
    IntArrayList starts = new IntArrayList();
    for (int i = 0; i < pairs.length; i++) {
      if (i == 0 || feature(pairs[i]) != feature(pairs[i - 1])) {
        starts.add(i);
      }
    }
    features = starts.intStream().map(start -> feature(pairs[start])).toArray();
    starts.add(pairs.length);
    int[] rarities =
        IntStream.range(0, features.length)
            .map(f -> starts.getInt(f) - starts.getInt(f + 1))
            .toArray();
    int[] order = IntStream.range(0, features.length).toArray();
    IntArrays.radixSortIndirect(order, rarities, true);
    commonFeatures = IntStream.of(order).limit(COMMON).map(f -> features[f]).sorted().toArray();
    holders = new char[-IntStream.of(order).skip(COMMON).map(f -> rarities[f]).sum()];
    firstHolder = new int[features.length + 1];
    for (int f = 0, size = 0; f < features.length; f++) {
      int bit = Arrays.binarySearch(commonFeatures, features[f]);
      for (int i = starts.getInt(f); i < starts.getInt(f + 1); i++) {
        char holder = (char) pairs[i];
        sizes[holder]++;
        if (bit >= 0) {
          commonBits[2 * holder + bit / Long.SIZE] |= 1L << bit;
        } else {
          holders[size++] = holder;
        }
      }
      firstHolder[f + 1] = size;
      buckets[bucket(features[f]) + 1]++;
    }
    for (int bucket = 1; bucket < buckets.length; bucket++) {
      buckets[bucket] += buckets[bucket - 1];
    }
  }

  /** Sets the bit of a common feature, or counts a rarer one for each of its holders. */
  void count(int feature, long[] bits, char[] counts) {
    int bucket = bucket(feature);
    int f = Arrays.binarySearch(features, buckets[bucket], buckets[bucket + 1], feature);
    if (f < 0) {
      return;
    }
    if (firstHolder[f] == firstHolder[f + 1]) {
      int bit = Arrays.binarySearch(commonFeatures, feature);
      bits[bit / Long.SIZE] |= 1L << bit;
    }
    for (int i = firstHolder[f], end = firstHolder[f + 1]; i < end; i++) {
      counts[holders[i]]++;
    }
  }

  long bytes() {
    return 18L * sizes.length
        + 8L * features.length
        + 2L * holders.length
        + 4L * (buckets.length + COMMON);
  }

  // Each feature with a holder in its low half, in the order of the features.
  private static long[] pairs(List<Fingerprint> prints) {
    long[] pairs = new long[prints.stream().mapToInt(print -> print.features.length).sum()];
    for (int holder = 0, size = 0; holder < prints.size(); holder++) {
      for (int feature : prints.get(holder).features) {
        pairs[size++] = (long) feature << Integer.SIZE | holder;
      }
    }
    LongArrays.radixSort(pairs);
    return pairs;
  }

  private static int feature(long pair) {
    return (int) (pair >> Integer.SIZE);
  }

  private static int bucket(int feature) {
    return (feature ^ Integer.MIN_VALUE) >>> (Integer.SIZE - BUCKET_BITS);
  }
}
