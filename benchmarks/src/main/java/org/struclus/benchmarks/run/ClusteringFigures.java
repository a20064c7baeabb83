package org.struclus.benchmarks.run;

import java.util.stream.IntStream;
import org.struclus.cluster.Clustering;

/**
 * What can be said of a clustering without known classes.
 *
 * @param specificity that of the median member's representative
 */
public record ClusteringFigures(int clusters, double noise, double coverage, double specificity) {
  public static ClusteringFigures of(Clustering clustering, int graphs) {
    double[] specificities =
        IntStream.range(0, graphs)
            .mapToObj(clustering::assignment)
            .filter(member -> !member.isNoise())
            .mapToDouble(m -> clustering.summary(m.cluster()).specificity().get(m.representative()))
            .sorted()
            .toArray();
    return new ClusteringFigures(
        clustering.model().clusters().size(),
        (double) clustering.noiseCount() / graphs,
        clustering.coverage(),
        specificities.length == 0 ? 0 : specificities[specificities.length / 2]);
  }

  public static int largestCluster(Clustering clustering) {
    return clustering.model().clusters().isEmpty() ? 0 : clustering.summary(0).size();
  }
}
