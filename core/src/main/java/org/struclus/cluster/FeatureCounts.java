package org.struclus.cluster;

import java.util.List;
import org.struclus.graph.Features;

/** How many of some items have each feature. One instance serves one thread. */
final class FeatureCounts {
  private final int[] counts = new int[Features.COUNT];
  // One place to spare, for a write that is then not kept.
  private final char[] present = new char[Features.COUNT + 1];
  private int presentCount;
  private List<Item> items = List.of();

  /** Forgets the last items and counts these, each once or as often as the data hold it. */
  void count(List<Item> counted, boolean byCopies) {
    for (int i = 0; i < presentCount; i++) {
      counts[present[i]] = 0;
    }
    items = counted;
    int size = 0;
    for (Item item : items) {
      int weight = byCopies ? item.copies : 1;
      for (char feature : item.features()) {
        present[size] = feature;
        size += (counts[feature] - 1) >>> 31;
        counts[feature] += weight;
      }
    }
    presentCount = size;
  }

  int of(char feature) {
    return counts[feature];
  }

  /** Returns how many distinct features the items have. */
  int size() {
    return presentCount;
  }

  char feature(int index) {
    return present[index];
  }

  /** Returns the position of the item whose features are nearest the mean, by cosine. */
  int mostTypical() {
    int best = 0;
    double bestScore = 0;
    for (int i = 0; i < items.size(); i++) {
      char[] features = items.get(i).features();
      long shared = 0;
      for (char feature : features) {
        shared += counts[feature];
      }
      double score = shared / Math.sqrt(features.length);
      if (score > bestScore) {
        best = i;
        bestScore = score;
      }
    }
    return best;
  }
}
