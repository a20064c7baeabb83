package org.struclus.cluster;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.List;

/**
 * Finds a cluster's most typical member: the one whose features are nearest the mean, by cosine.
 */
final class Exemplar {
  private Exemplar() {}

  static Item of(List<Item> members) {
    List<int[]> features = members.stream().map(Item::features).toList();
    Int2IntOpenHashMap counts = new Int2IntOpenHashMap();
    for (int i = 0; i < members.size(); i++) {
      for (int feature : features.get(i)) {
        counts.addTo(feature, members.get(i).copies);
      }
    }
    int best = 0;
    double bestScore = 0;
    for (int i = 0; i < members.size(); i++) {
      double shared = 0;
      for (int feature : features.get(i)) {
        shared += counts.get(feature);
      }
      double score = shared / Math.sqrt(features.get(i).length);
      if (score > bestScore) {
        best = i;
        bestScore = score;
      }
    }
    return members.get(best);
  }
}
