package org.struclus.cluster;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntCollection;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;

/**
 * How well clusters agree with known classes. Each measure is 1 at best.
 *
 * @param nvi mutual information divided by joint entropy
 * @param fm the Fowlkes-Mallows index over pairs of graphs
 * @param purity the share of graphs that are of their cluster's most common class
 */
public record Quality(double nvi, double fm, double purity) {
  /**
   * Scores clusters against classes, given for each graph. A graph with a negative cluster or class
   * is alone in it, so that leaving hard graphs as noise is never free.
   */
  public static Quality of(int[] classes, int[] clusters) {
    int n = classes.length;
    if (n == 0 || n != clusters.length) {
      throw new IllegalArgumentException(
          "cannot score " + clusters.length + " graphs against " + n + " known classes");
    }
    Int2IntOpenHashMap byClass = new Int2IntOpenHashMap();
    Int2IntOpenHashMap byCluster = new Int2IntOpenHashMap();
    Long2IntOpenHashMap joint = new Long2IntOpenHashMap();
    for (int i = 0; i < n; i++) {
      int known = classes[i] < 0 ? -1 - i : classes[i];
      int found = clusters[i] < 0 ? -1 - i : clusters[i];
      byClass.addTo(known, 1);
      byCluster.addTo(found, 1);
      joint.addTo((long) found << 32 | Integer.toUnsignedLong(known), 1);
    }
    Int2IntOpenHashMap majority = new Int2IntOpenHashMap();
    for (Long2IntMap.Entry cell : joint.long2IntEntrySet()) {
      majority.mergeInt((int) (cell.getLongKey() >> 32), cell.getIntValue(), Math::max);
    }
    double both = entropy(joint.values(), n);
    double shared = entropy(byClass.values(), n) + entropy(byCluster.values(), n) - both;
    double pairs = Math.sqrt(pairs(byClass.values()) * pairs(byCluster.values()));
    return new Quality(
        both == 0 ? 1 : Math.max(0, Math.min(1, shared / both)),
        pairs == 0 ? 0 : pairs(joint.values()) / pairs,
        (double) majority.values().intStream().sum() / n);
  }

  private static double entropy(IntCollection counts, double n) {
    return -counts.intStream().mapToDouble(count -> count / n * Math.log(count / n)).sum();
  }

  private static double pairs(IntCollection counts) {
    return counts.intStream().mapToDouble(count -> count * (count - 1.0) / 2).sum();
  }
}
