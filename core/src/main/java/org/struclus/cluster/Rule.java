package org.struclus.cluster;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Chooses an item's cluster among those with a representative in it that reaches the coverage
 * floor. The paper takes the largest sum of squared sizes of such representatives, and the standard
 * preset the most similar {@link Profile} whose bar the item reaches.
 */
final class Rule {
  private Rule() {}

  /** Sets the cluster and representative of an item whose patterns are those of this model. */
  static void assign(Model model, Item item, Scratch scratch) {
    assign(model, 0, item, scratch);
  }

  /** Does the same among the clusters from {@code firstCluster} on. */
  static void assign(Model model, int firstCluster, Item item, Scratch scratch) {
    Catalogue catalogue = model.catalogue();
    IntArrayList slots = scratch.found;
    boolean byProfile = model.preset() == Preset.STANDARD;
    if (byProfile) {
      scratch.probe.load(item.features());
    }
    ProfileScreen screen = model.screen();
    catalogue.slotsIn(
        item,
        slot ->
            catalogue.clusterOf(slot) >= firstCluster
                && (!byProfile || screen.mayAdmit(catalogue.clusterOf(slot), scratch.probe))
                && item.isCoveredBy(catalogue.sizeOf(slot), model.minCoverage()),
        slots);
    int count = slots.size();
    item.cluster = Assignment.NOISE;
    double best = -1;
    for (int i = 0; i < count; ) {
      int largest = slots.getInt(i);
      int c = catalogue.clusterOf(largest);
      double squares = 0;
      for (; i < count && catalogue.clusterOf(slots.getInt(i)) == c; i++) {
        int size = catalogue.sizeOf(slots.getInt(i));
        squares += (double) size * size;
        largest = size > catalogue.sizeOf(largest) ? slots.getInt(i) : largest;
      }
      Cluster cluster = model.clusters().get(c);
      double score = byProfile ? cluster.similarity(scratch.probe) : squares;
      if (score == Profile.REFUSED) {
        continue;
      }
      if (score > best
          || (score == best
              && cluster.precedence() < model.clusters().get(item.cluster).precedence())) {
        best = score;
        item.cluster = c;
        item.representative = largest - catalogue.slot(c, 0);
      }
    }
  }
}
