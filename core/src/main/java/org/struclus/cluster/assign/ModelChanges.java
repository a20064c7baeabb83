package org.struclus.cluster.assign;

import java.io.Serializable;
import java.util.BitSet;
import java.util.List;
import org.struclus.cluster.Assignment;
import org.struclus.cluster.corpus.DistinctGraph;
import org.struclus.cluster.corpus.Workspace;

/** Tells which items a new model could assign otherwise than the clusters before it did. */
public final class ModelChanges implements Serializable {
  private static final long serialVersionUID = 1;

  private final BitSet sameClusters = new BitSet();
  private final BitSet changedPatterns = new BitSet();

  public ModelChanges(List<WorkingCluster> before, WorkingModel next) {
    RepresentativeSlots catalogue = next.catalogue();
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
  public boolean concern(DistinctGraph item, WorkingModel next, Workspace workspace) {
    if (item.cluster != Assignment.NOISE && !sameClusters.get(item.cluster)) {
      return true;
    }
    ClusterScorer.Scores scores = null;
    for (int pattern : item.contained) {
      if (!changedPatterns.get(pattern)) {
        continue;
      }
      if (sameClusters.isEmpty()) {
        return true;
      }
      if (scores == null) {
        scores = next.scorer().scoresOf(item, workspace);
      }
      for (int slot : next.catalogue().usesOf(pattern)) {
        int c = next.catalogue().clusterOf(slot);
        if (!sameClusters.get(c) && scores.mayAdmit(c, next.catalogue().sizeOf(slot))) {
          return true;
        }
      }
    }
    return false;
  }
}
