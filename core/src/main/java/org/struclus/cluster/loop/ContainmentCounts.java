package org.struclus.cluster.loop;

import java.io.Serializable;
import java.util.Arrays;
import org.struclus.cluster.assign.RepresentativeSlots;
import org.struclus.cluster.assign.WorkingModel;
import org.struclus.cluster.corpus.Corpus;

/** For each slot of a partition's model, the exact number of graphs that contain it. */
final class ContainmentCounts implements Serializable {
  private static final long serialVersionUID = 1;

  private final long[] members;
  private final long[] holders;

  ContainmentCounts(Corpus corpus, WorkingModel model) {
    // Counted by pattern, since a common one fills many slots.
    RepresentativeSlots catalogue = model.catalogue();
    int slots = catalogue.slotCount();
    long[] counts =
        corpus.pass(
            slots + catalogue.patterns.size(),
            (item, counters, workspace) -> {
              RepresentativeSlots own = model.catalogue();
              int from = item.cluster < 0 ? 0 : own.slot(item.cluster, 0);
              int to = item.cluster < 0 ? 0 : own.slot(item.cluster + 1, 0);
              for (int pattern : item.contained) {
                counters[slots + pattern] += item.copies;
                for (int slot = from; slot < to; slot++) {
                  counters[slot] += own.patternOf(slot) == pattern ? item.copies : 0;
                }
              }
            });
    members = Arrays.copyOf(counts, slots);
    holders = new long[slots];
    Arrays.setAll(holders, slot -> counts[slots + catalogue.patternOf(slot)]);
  }

  /** Returns how many members of the slot's cluster contain its representative. */
  long members(int slot) {
    return members[slot];
  }

  double specificity(int slot) {
    return (double) members(slot) / Math.max(1, holders[slot]);
  }
}
