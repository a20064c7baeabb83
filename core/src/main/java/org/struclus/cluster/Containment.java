package org.struclus.cluster;

import java.io.Serializable;

/** For each slot of a partition's model, the exact number of graphs that contain it. */
final class Containment implements Serializable {
  private static final long serialVersionUID = 1;

  // Per slot: all graphs, then members.
  private final long[] counts;

  Containment(Corpus corpus, Model model) {
    counts =
        corpus.pass(
            2 * model.catalogue().slotCount(),
            (item, counters, scratch) -> {
              Catalogue catalogue = model.catalogue();
              catalogue.slotsIn(item, scratch.found);
              for (int i = 0; i < scratch.found.size(); i++) {
                int slot = scratch.found.getInt(i);
                counters[2 * slot] += item.copies;
                counters[2 * slot + 1] +=
                    catalogue.clusterOf(slot) == item.cluster ? item.copies : 0;
              }
            });
  }

  /** Returns how many members of the slot's cluster contain its representative. */
  long members(int slot) {
    return counts[2 * slot + 1];
  }

  double specificity(int slot) {
    return (double) members(slot) / Math.max(1, counts[2 * slot]);
  }
}
