package org.struclus.cluster;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.List;

/**
 * Finds a cluster's most typical member: the one whose features are nearest the mean, by cosine.
 */
final class Exemplar {
  private Exemplar() {}

  static Item of(List<Item> members) {
    Int2IntOpenHashMap counts = new Int2IntOpenHashMap();
    for (Item member : members) {
      for (int feature : member.features()) {
        counts.addTo(feature, member.copies);
      }
    }
    Item best = members.get(0);
    double bestScore = 0;
    for (Item member : members) {
      double shared = 0;
      for (int feature : member.features()) {
        shared += counts.get(feature);
      }
      double score = shared / Math.sqrt(member.features().length);
      if (score > bestScore) {
        best = member;
        bestScore = score;
      }
    }
    return best;
  }
}
