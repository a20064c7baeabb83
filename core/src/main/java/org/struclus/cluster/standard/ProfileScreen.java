package org.struclus.cluster.standard;

import java.util.List;
import org.struclus.cluster.assign.WorkingCluster;

/**
 * Rules out, in a few machine words, most clusters whose bar a graph cannot reach. A common core
 * belongs to ever more clusters as the data grow, and comparing a graph with the profiles of all of
 * them would take quadratic time. It never rules out a cluster that would admit the graph.
 */
final class ProfileScreen {
  /** A graph's features as bits. Features share a bit by their value. */
  static final int WORDS = 16;

  // Only features of at least this weight have a bit, so each bit that a graph lacks costs as much.
  private static final int HEAVY = 180;

  private final long[] bits;
  // For each cluster: the sum of its weights, and the shared weight that a single feature needs.
  private final float[] limits;

  ProfileScreen(List<WorkingCluster> clusters) {
    bits = new long[WORDS * clusters.size()];
    limits = new float[2 * clusters.size()];
    for (int c = 0; c < clusters.size(); c++) {
      int[] profile = clusters.get(c).tieBreak();
      if (FeatureProfile.hasBar(profile)) {
        long squares = 0;
        for (int i = 1; i < profile.length - 1; i++) {
          int weight = FeatureProfile.weight(profile[i]);
          squares += (long) weight * weight;
          limits[2 * c] += weight;
          if (weight >= HEAVY) {
            set(bits, WORDS * c, FeatureProfile.feature(profile[i]));
          }
        }
        // A little less, so that rounding cannot matter.
        limits[2 * c + 1] =
            (float) (0.999 * FeatureProfile.bar(profile) * Math.sqrt((double) squares));
      }
    }
  }

  static void set(long[] bits, int offset, char feature) {
    bits[offset + (feature >>> 6) % WORDS] |= 1L << feature;
  }

  boolean mayAdmit(int cluster, FeatureProfile.Probe probe) {
    int lacking = 0;
    for (int word = 0; word < WORDS; word++) {
      lacking += Long.bitCount(bits[WORDS * cluster + word] & ~probe.bits[word]);
    }
    return limits[2 * cluster] - HEAVY * lacking >= limits[2 * cluster + 1] * probe.length;
  }
}
