package org.struclus.cluster;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.struclus.annotation.Internal;
import org.struclus.graph.LabelledGraph;

/**
 * Chooses among the copies of each cluster's most typical graph. A copy is an equal graph, so one
 * with its vertices in another order is none, and between those the order of the input decides.
 */
@Internal
public final class Exemplars {
  private Exemplars() {}

  /**
   * Returns for each cluster the position of the copy whose record comes first.
   *
   * @param graphs the run's input
   * @param records one for each graph
   */
  public static <T> int[] of(
      Clustering clustering,
      List<LabelledGraph> graphs,
      List<T> records,
      Comparator<? super T> order) {
    int[] exemplars = new int[clustering.model().clusters().size()];
    Arrays.setAll(exemplars, cluster -> clustering.summary(cluster).exemplar());
    for (int graph = 0; graph < graphs.size(); graph++) {
      int cluster = clustering.assignment(graph).cluster();
      if (cluster != Assignment.NOISE
          && graphs.get(graph).equals(graphs.get(exemplars[cluster]))
          && order.compare(records.get(graph), records.get(exemplars[cluster])) < 0) {
        exemplars[cluster] = graph;
      }
    }
    return exemplars;
  }
}
