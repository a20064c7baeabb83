package org.struclus.activity;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The Mann-Whitney statistic of any part of the values against the rest. Commons Math's test would
 * rank all values again for each cluster, is two-sided, and does not correct its variance for ties,
 * of which every bound makes many.
 */
final class RankSums {
  private final List<Quantity> distinct = new ArrayList<>();
  // The best value has the highest rank, and tied ones share their mean.
  private final DoubleArrayList ranks = new DoubleArrayList();
  private final double count;
  private final double ties;

  RankSums(List<Quantity> ascending, Better better) {
    count = ascending.size();
    double tieTerms = 0;
    int start = 0;
    for (int end = 1; end <= ascending.size(); end++) {
      if (end == ascending.size() || ascending.get(end).compareTo(ascending.get(start)) != 0) {
        double rank = (start + 1.0 + end) / 2;
        double tied = end - start;
        distinct.add(ascending.get(start));
        ranks.add(better == Better.HIGHER ? rank : count + 1 - rank);
        tieTerms += tied * (tied * tied - 1);
        start = end;
      }
    }
    ties = tieTerms;
  }

  double sum(List<Quantity> part) {
    return part.stream()
        .mapToDouble(value -> ranks.getDouble(Collections.binarySearch(distinct, value)))
        .sum();
  }

  /**
   * Returns by how many standard deviations a part is better than the rest, with the corrections
   * for ties and continuity. Where no difference could show, that is minus infinity.
   */
  double z(List<Quantity> part) {
    double own = part.size();
    double others = count - own;
    if (others == 0 || distinct.size() == 1) {
      return Double.NEGATIVE_INFINITY;
    }
    double variance = own * others / 12 * (count + 1 - ties / (count * (count - 1)));
    return (sum(part) - own * (count + 1) / 2 - 0.5) / Math.sqrt(variance);
  }
}
