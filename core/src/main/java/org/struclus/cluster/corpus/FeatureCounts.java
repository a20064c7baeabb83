package org.struclus.cluster.corpus;

import java.util.List;
import org.struclus.graph.Features;

/** How many of some items have each feature. One instance serves one thread. */
public final class FeatureCounts {
  private final int[] counts = new int[Features.COUNT];
  // One place to spare, for a write that is then not kept.
  private final char[] present = new char[Features.COUNT + 1];
  private int presentCount;

  /** Forgets the last items and counts these, each once or as often as the data hold it. */
  void count(List<DistinctGraph> items, boolean byCopies) {
    for (int i = 0; i < presentCount; i++) {
      counts[present[i]] = 0;
    }
    int size = 0;
    for (DistinctGraph item : items) {
      int weight = byCopies ? item.copies : 1;
      for (char feature : item.features()) {
        present[size] = feature;
        size += (counts[feature] - 1) >>> 31;
        counts[feature] += weight;
      }
    }
    presentCount = size;
  }

  public int of(char feature) {
    return counts[feature];
  }

  /** Returns how many distinct features the items have. */
  public int size() {
    return presentCount;
  }

  public char feature(int index) {
    return present[index];
  }

  /** Returns an item's cosine with the counts, up to a factor that is the same for all items. */
  public double typicality(DistinctGraph item) {
    char[] features = item.features();
    long shared = 0;
    for (char feature : features) {
      shared += counts[feature];
    }
    return shared / Math.sqrt(features.length);
  }

  /** Returns the position of the most typical of some items. */
  public int mostTypical(List<DistinctGraph> items) {
    int best = 0;
    double bestScore = 0;
    for (int i = 0; i < items.size(); i++) {
      double score = typicality(items.get(i));
      if (score > bestScore) {
        best = i;
        bestScore = score;
      }
    }
    return best;
  }
}
