package org.struclus.report;

import static java.util.Objects.requireNonNullElse;

import java.util.Set;
import java.util.stream.IntStream;

/**
 * How much a page draws. A project is drawn whole. Of a library nobody pages through thousands of
 * structures, so it gets a selection that is quick to draw, unless the user asks for more.
 *
 * @param clusters how many have their members drawn
 * @param membersOfEach the most that are drawn of one of those
 * @param members the most that are drawn of them all
 * @param noise how many are drawn of the noise
 * @param cores how many of the tree get a tile on the map
 */
record PageLimits(int clusters, int membersOfEach, int members, int noise, int cores) {
  private static final long PROJECT = 6_000;
  private static final long OF_A_LIBRARY = 1_500;
  private static final long CORES_OF_A_LIBRARY = 1_000;
  private static final int ON_REQUEST = 10_000;
  // Enough for an R-group table to show something.
  private static final int MEMBERS_FOR_A_CLUSTER = 30;
  private static final int NOISE_SAMPLE = 150;

  static PageLimits of(ReportConfig config, int clusters, long clustered, int noise) {
    long total = clustered + noise;
    int drawn = requireNonNullElse(config.maxMolecules(), drawnByDefault(config, total));
    boolean whole = total <= drawn;
    int sample = Math.min(noise, whole ? noise : Math.min(NOISE_SAMPLE, drawn / 10));
    Set<Long> chosen = config.clusterIds();
    int available = chosen == null ? clusters : chosen.size();
    int perCluster = Math.max(MEMBERS_FOR_A_CLUSTER, requireNonNullElse(config.members(), 0));
    int opened = (whole || chosen != null) ? available : Math.max(1, (drawn - sample) / perCluster);
    return new PageLimits(
        Math.min(available, requireNonNullElse(config.maxClusters(), opened)),
        requireNonNullElse(config.members(), drawn),
        (int) Math.min(clustered, drawn - sample),
        Math.min(noise, requireNonNullElse(config.noiseSample(), sample)),
        requireNonNullElse(config.maxCores(), falling(total, CORES_OF_A_LIBRARY)));
  }

  /**
   * Shares a number out evenly, and returns the most that one group gets. What a small group does
   * not need goes to the larger ones.
   */
  static int evenShare(int number, IntStream sizes) {
    int[] ascending = sizes.sorted().toArray();
    int left = number;
    for (int i = 0; i < ascending.length; i++) {
      int share = left / (ascending.length - i);
      if (ascending[i] > share) {
        return share;
      }
      left -= ascending[i];
    }
    return number;
  }

  private static int drawnByDefault(ReportConfig config, long total) {
    if (config.clusterIds() != null || config.maxClusters() != null || config.members() != null) {
      return ON_REQUEST;
    }
    return falling(total, OF_A_LIBRARY);
  }

  // A limit falls gradually, so that one molecule more does not empty the page.
  private static int falling(long total, long least) {
    return (int) Math.max(least, PROJECT * PROJECT / Math.max(PROJECT, total));
  }
}
