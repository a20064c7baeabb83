package org.struclus.mine;

import org.apache.commons.math3.distribution.BinomialDistribution;

/**
 * Decides from growing samples whether a pattern is frequent.
 *
 * <p>At each <em>level</em> a binomial test in either direction may settle the question. Otherwise
 * the sample doubles. The last level holds all the graphs and counts exactly.
 */
final class SupportTest {
  /** What one level's count shows. */
  enum Verdict {
    FREQUENT,
    INFREQUENT,
    OPEN
  }

  private final int[] sizes;
  private final int[] frequentFrom;
  private final int[] infrequentUpTo;

  /**
   * Plans the levels.
   *
   * @param minCount how many of all the graphs must contain a frequent pattern
   * @param significance the error allowed to each single test
   */
  SupportTest(int graphs, int minCount, int firstSample, double significance) {
    int last = doublings(graphs, firstSample);
    sizes = new int[last + 1];
    frequentFrom = new int[last + 1];
    infrequentUpTo = new int[last + 1];
    double support = Math.min(1, (double) minCount / graphs);
    for (int level = 0; level < last; level++) {
      int size = firstSample << level;
      sizes[level] = size;
      // Besides the tests, a count can settle the matter whatever the other graphs hold.
      infrequentUpTo[level] =
          Math.max(lowerTail(size, support, significance), minCount - 1 - (graphs - size));
      frequentFrom[level] = Math.min(size - lowerTail(size, 1 - support, significance), minCount);
    }
    sizes[last] = graphs;
    frequentFrom[last] = minCount;
    infrequentUpTo[last] = minCount - 1;
  }

  /** Returns how often the first sample must double to hold all the graphs. */
  static int doublings(int graphs, int firstSample) {
    int doublings = 0;
    for (long size = firstSample; size < graphs; size *= 2) {
      doublings++;
    }
    return doublings;
  }

  int levels() {
    return sizes.length;
  }

  int sampleSize(int level) {
    return sizes[level];
  }

  Verdict judge(int level, int count) {
    if (count >= frequentFrom[level]) {
      return Verdict.FREQUENT;
    }
    return count <= infrequentUpTo[level] ? Verdict.INFREQUENT : Verdict.OPEN;
  }

  // The largest count so low that its probability is within the significance, or -1.
  private static int lowerTail(int trials, double p, double significance) {
    if (p <= 0 || p >= 1) {
      return p <= 0 ? -1 : trials - 1;
    }
    return new BinomialDistribution(null, trials, p).inverseCumulativeProbability(significance) - 1;
  }
}
