package org.struclus.cluster.assign;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.struclus.cluster.Assignment;
import org.struclus.cluster.corpus.DistinctGraph;
import org.struclus.cluster.corpus.Workspace;

/**
 * Chooses a graph's cluster: of those with a representative in it that reaches the coverage floor,
 * the one with the best {@link ClusterScorer score}.
 */
public final class AssignmentRule {
  private AssignmentRule() {}

  /** Sets the cluster and representative of an item whose patterns are those of this model. */
  public static void assign(WorkingModel model, DistinctGraph item, Workspace workspace) {
    assign(model, 0, item, workspace);
  }

  /** Does the same among the clusters from {@code firstCluster} on. */
  public static void assign(
      WorkingModel model, int firstCluster, DistinctGraph item, Workspace workspace) {
    RepresentativeSlots catalogue = model.catalogue();
    IntArrayList slots = workspace.found;
    ClusterScorer.Scores scores = model.scorer().scoresOf(item, workspace);
    catalogue.slotsIn(
        item,
        slot ->
            catalogue.clusterOf(slot) >= firstCluster
                && scores.mayAdmit(catalogue.clusterOf(slot), catalogue.sizeOf(slot))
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
      WorkingCluster cluster = model.clusters().get(c);
      double score = scores.of(c, catalogue.sizeOf(largest), squares);
      if (score == ClusterScorer.REFUSED) {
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
