package org.struclus.activity;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.struclus.cluster.Clustering;

/**
 * Ranks the clusters of a run by their members' activity.
 *
 * <pre>{@code
 * List<Object> ic50 = Arrays.asList(0.4, "> 99.5", null, List.of(12, 15));
 * Assay assay = Assay.of("IC50").withThreshold(1);
 * for (ClusterActivity<Integer> cluster : Activity.rank(clustering, assay, ic50)) {
 *   System.out.println(cluster.clusterId() + " " + cluster.median() + " " + cluster.qValue());
 * }
 * }</pre>
 */
public final class Activity {
  private Activity() {}

  /**
   * Returns all clusters, with the strongest evidence of being better than the rest first. A member
   * is given by its position in the input.
   *
   * @param values one for each graph of the run, in that order: a number, text, a boolean, a list
   *     of repeated measurements, or null
   * @throws IllegalArgumentException if no value can be read
   */
  public static List<ClusterActivity<Integer>> rank(
      Clustering clustering, Assay assay, List<? extends @Nullable Object> values) {
    int graphs = clustering.noiseCount();
    for (int cluster = 0; cluster < clustering.model().clusters().size(); cluster++) {
      graphs += clustering.summary(cluster).size();
    }
    if (values.size() != graphs) {
      throw new IllegalArgumentException(
          "There are %d values for %d graphs. Give null for a graph without one."
              .formatted(values.size(), graphs));
    }
    ActivityTally<Integer> tally = new ActivityTally<>(assay, Comparator.<Integer>naturalOrder());
    int graph = 0;
    for (Object value : values) {
      tally
          .group(clustering.assignment(graph).cluster())
          .add(graph++, assay.combine(RawValues.of(value, null)));
    }
    return tally.rank("the clustering").bestFirst();
  }
}
