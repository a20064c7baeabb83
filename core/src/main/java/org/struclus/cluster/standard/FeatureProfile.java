package org.struclus.cluster.standard;

import java.util.Arrays;
import java.util.List;
import org.struclus.cluster.corpus.DistinctGraph;
import org.struclus.cluster.corpus.FeatureCounts;
import org.struclus.cluster.corpus.Workspace;
import org.struclus.graph.Features;

/**
 * The typical features of a cluster, as its tie-break data, and the <em>bar</em>: how similar to
 * them a graph must be in order to join.
 *
 * <p>After the precedence comes one int for each feature: the feature, and in the low byte its
 * weight. A weight is the root of the share of members that have the feature, so that variants
 * count beside the core. Last is the complement of the bar, the only negative number. A profile of
 * format 1 has no bar, and no {@link Features#withSharp sharp} features.
 */
final class FeatureProfile {
  private static final int WEIGHT_BITS = Byte.SIZE;
  private static final int FULL = (1 << WEIGHT_BITS) - 1;
  private static final int BAR_UNITS = 10_000;

  private FeatureProfile() {}

  /** Returns the profile of some members, with a bar that all of them pass. */
  static int[] of(List<DistinctGraph> members, Workspace workspace) {
    FeatureCounts counts = workspace.countFeatures(members, false);
    int[] withCount = new int[members.size() + 1];
    for (int i = 0; i < counts.size(); i++) {
      withCount[counts.of(counts.feature(i))]++;
    }
    // Features of the least count that is kept get the places that the commoner ones leave.
    int kept = Math.min(counts.size(), Tuning.PROFILE_FEATURES);
    int[] profile = new int[kept + 2];
    int least = members.size();
    int places = kept;
    for (; places > withCount[least]; least--) {
      places -= withCount[least];
    }
    for (int i = 0, size = 0; size < kept; i++) {
      char feature = counts.feature(i);
      int count = counts.of(feature);
      if (count > least || (count == least && places-- > 0)) {
        double share = (double) count / members.size();
        profile[++size] = feature << WEIGHT_BITS | (int) (FULL * Math.sqrt(share));
      }
    }
    profile[kept + 1] = ~0;
    double bar = Tuning.MAX_BAR;
    Probe probe = Probe.of(workspace);
    for (DistinctGraph member : members) {
      probe.load(member.features());
      bar = Math.min(bar, probe.similarity(profile));
    }
    profile[kept + 1] = ~(int) (BAR_UNITS * bar);
    return profile;
  }

  static boolean hasBar(int[] profile) {
    return profile.length > 1 && profile[profile.length - 1] < 0;
  }

  /** Returns whether a similarity reaches the profile's bar, if it has one. */
  static boolean admits(int[] profile, double similarity) {
    return !hasBar(profile) || BAR_UNITS * similarity >= ~profile[profile.length - 1];
  }

  /** Returns the bar of a profile that has one. */
  static double bar(int[] profile) {
    return (double) ~profile[profile.length - 1] / BAR_UNITS;
  }

  static char feature(int entry) {
    return (char) (entry >>> WEIGHT_BITS);
  }

  static int weight(int entry) {
    return entry & FULL;
  }

  /** One graph's features, held so that profiles are quick to compare with them. */
  static final class Probe {
    final long[] bits = new long[ProfileScreen.WORDS];
    // That of the features as a vector of ones.
    double length;
    private final byte[] present = new byte[Features.COUNT];
    private char[] loaded = new char[0];

    static Probe of(Workspace workspace) {
      return workspace.tool(Probe.class, Probe::new);
    }

    void load(char[] features) {
      for (char feature : loaded) {
        present[feature] = 0;
      }
      Arrays.fill(bits, 0);
      for (char feature : features) {
        present[feature] = 1;
        ProfileScreen.set(bits, 0, feature);
      }
      length = Math.sqrt(features.length);
      loaded = features;
    }

    /**
     * Returns the cosine with a profile. Without a bar it is the cosine up to a factor that is the
     * same for all profiles.
     */
    double similarity(int[] profile) {
      boolean hasBar = hasBar(profile);
      int end = profile.length - (hasBar ? 1 : 0);
      int shared = 0;
      int squares = 1;
      for (int i = 1; i < end; i++) {
        int weight = weight(profile[i]);
        squares += weight * weight;
        shared += weight * present[feature(profile[i])];
      }
      if (!hasBar) {
        return shared / Math.sqrt(squares);
      }
      return shared / Math.sqrt((double) squares * loaded.length);
    }
  }
}
