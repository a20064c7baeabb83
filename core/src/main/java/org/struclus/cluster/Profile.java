package org.struclus.cluster;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.Arrays;
import java.util.List;
import org.struclus.graph.Features;

/**
 * The typical features of a cluster, as its tie-break data. After the precedence comes one int for
 * each feature, in ascending order: the feature, and in the low byte its weight. A weight is the
 * root of the share of members that have the feature, so that variants count beside the core.
 */
final class Profile {
  /** A profile is made from at most this many members. */
  static final int SAMPLE = 200;

  private static final int WEIGHT_BITS = Integer.SIZE - 1 - Features.BITS;
  private static final int FULL = (1 << WEIGHT_BITS) - 1;
  private static final int MAX_FEATURES = 160;

  private Profile() {}

  static int[] of(List<Item> members) {
    List<Item> sample = members.subList(0, Math.min(members.size(), SAMPLE));
    Int2IntOpenHashMap counts = new Int2IntOpenHashMap(256);
    for (Item member : sample) {
      for (int feature : member.features()) {
        counts.addTo(feature, 1);
      }
    }
    int[] byCount = new int[counts.size()];
    int size = 0;
    for (Int2IntMap.Entry entry : counts.int2IntEntrySet()) {
      byCount[size++] = (SAMPLE - entry.getIntValue()) << Features.BITS | entry.getIntKey();
    }
    if (size > MAX_FEATURES) {
      Arrays.sort(byCount);
    }
    int[] profile = new int[1 + Math.min(size, MAX_FEATURES)];
    for (int i = 1; i < profile.length; i++) {
      double share = (double) (SAMPLE - (byCount[i - 1] >>> Features.BITS)) / sample.size();
      int feature = byCount[i - 1] & ((1 << Features.BITS) - 1);
      profile[i] = feature << WEIGHT_BITS | (int) (FULL * Math.sqrt(share));
    }
    Arrays.sort(profile, 1, profile.length);
    return profile;
  }

  /** One graph's features, held so that profiles are quick to compare with them. */
  static final class Probe {
    // Features are told apart by this many of their low bits.
    private static final int MASK = 0xFFFF;

    private final byte[] present = new byte[MASK + 1];
    private int[] loaded = new int[0];

    void load(int[] features) {
      for (int feature : loaded) {
        present[feature & MASK] = 0;
      }
      for (int feature : features) {
        present[feature & MASK] = 1;
      }
      loaded = features;
    }

    /** Returns the cosine with a profile, up to a factor that is the same for all profiles. */
    double similarity(int[] profile) {
      int shared = 0;
      int squares = 1;
      for (int i = 1; i < profile.length; i++) {
        int weight = profile[i] & FULL;
        squares += weight * weight;
        shared += weight * present[(profile[i] >>> WEIGHT_BITS) & MASK];
      }
      return shared / Math.sqrt(squares);
    }
  }
}
