package org.struclus.cluster;

import java.io.Serializable;
import java.util.BitSet;
import java.util.List;

/** Tells which items a new model could assign otherwise than the clusters before it did. */
final class Changes implements Serializable {
  private static final long serialVersionUID = 1;

  private final BitSet sameClusters = new BitSet();
  private final BitSet changedPatterns = new BitSet();

  Changes(List<Cluster> before, Model next) {
    Catalogue catalogue = next.catalogue();
    for (int c = 0; c < next.clusters().size(); c++) {
      if (c < before.size() && before.get(c).equals(next.clusters().get(c))) {
        sameClusters.set(c);
      } else {
        for (int slot = catalogue.slot(c, 0); slot < catalogue.slot(c + 1, 0); slot++) {
          changedPatterns.set(catalogue.patternOf(slot));
        }
      }
    }
  }

  /** Takes an item whose patterns are already the new model's. */
  boolean concern(Item item, Model next, Scratch scratch) {
    if (item.cluster != Assignment.NOISE && !sameClusters.get(item.cluster)) {
      return true;
    }
    boolean loaded = false;
    for (int pattern : item.contained) {
      if (!changedPatterns.get(pattern)) {
        continue;
      }
      if (!next.hasBars() || sameClusters.isEmpty()) {
        return true;
      }
      if (!loaded) {
        scratch.probe.load(item.features());
        loaded = true;
      }
      for (int slot : next.catalogue().usesOf(pattern)) {
        int c = next.catalogue().clusterOf(slot);
        if (!sameClusters.get(c) && next.screen().mayAdmit(c, scratch.probe)) {
          return true;
        }
      }
    }
    return false;
  }
}
