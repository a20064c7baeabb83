package org.struclus.cluster;

import java.util.List;
import org.struclus.graph.Features;

/**
 * The typical features of a cluster, as its tie-break data. After the precedence comes one int for
 * each feature: the feature, and in the low byte its weight. A weight is the root of the share of
 * members that have the feature, so that variants count beside the core.
 */
final class Profile {
  /** A profile is made from at most this many members. */
  static final int SAMPLE = 200;

  private static final int WEIGHT_BITS = Byte.SIZE;
  private static final int FULL = (1 << WEIGHT_BITS) - 1;
  private static final int MAX_FEATURES = 160;

  private Profile() {}

  static int[] of(List<Item> members, Scratch scratch) {
    List<Item> sample = members.subList(0, Math.min(members.size(), SAMPLE));
    FeatureCounts counts = scratch.countFeatures(sample, false);
    int[] withCount = new int[sample.size() + 1];
    for (int i = 0; i < counts.size(); i++) {
      withCount[counts.of(counts.feature(i))]++;
    }
    // Features of the least count that is kept get the places that the commoner ones leave.
    int[] profile = new int[1 + Math.min(counts.size(), MAX_FEATURES)];
    int least = sample.size();
    int places = profile.length - 1;
    for (; places > withCount[least]; least--) {
      places -= withCount[least];
    }
    for (int i = 0, size = 1; size < profile.length; i++) {
      char feature = counts.feature(i);
      int count = counts.of(feature);
      if (count > least || (count == least && places-- > 0)) {
        double share = (double) count / sample.size();
        profile[size++] = feature << WEIGHT_BITS | (int) (FULL * Math.sqrt(share));
      }
    }
    return profile;
  }

  /** One graph's features, held so that profiles are quick to compare with them. */
  static final class Probe {
    private final byte[] present = new byte[Features.COUNT];
    private char[] loaded = new char[0];

    void load(char[] features) {
      for (char feature : loaded) {
        present[feature] = 0;
      }
      for (char feature : features) {
        present[feature] = 1;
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
        shared += weight * present[(char) (profile[i] >>> WEIGHT_BITS)];
      }
      return shared / Math.sqrt(squares);
    }
  }
}
