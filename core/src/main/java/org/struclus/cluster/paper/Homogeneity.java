package org.struclus.cluster.paper;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.struclus.cluster.Parameter;
import org.struclus.cluster.Parameters;
import org.struclus.cluster.loop.Partition;
import org.struclus.graph.LabelledGraph;

/** The paper's measures of how well clusters are covered. Empty clusters count in none of them. */
final class Homogeneity {
  private Homogeneity() {}

  /** Returns the mean aCov of the clusters. */
  static double meanCoverage(Partition partition) {
    return filled(partition).mapToDouble(c -> coverage(partition, c)).average().orElse(0);
  }

  /** Returns relCov: each cluster's aCov over the mean aCov. */
  static double[] relativeCoverages(Partition partition) {
    double mean = meanCoverage(partition);
    double[] relative = new double[partition.clusterCount()];
    filled(partition).forEach(c -> relative[c] = coverage(partition, c) / mean);
    return relative;
  }

  /** Maps relCov linearly to each cluster's minimum support, so that poor clusters shed members. */
  static double[] minSupports(Partition partition, Parameters parameters) {
    double low = parameters.get(Parameter.LOW_SUPPORT);
    double high = parameters.get(Parameter.HIGH_SUPPORT);
    double from = parameters.get(Parameter.LOW_RELATIVE_COVERAGE);
    double to = parameters.get(Parameter.HIGH_RELATIVE_COVERAGE);
    return Arrays.stream(relativeCoverages(partition))
        .map(x -> x >= to ? high : x <= from ? low : low + (high - low) * (x - from) / (to - from))
        .toArray();
  }

  /** Returns z: the covered share of the data over the number of clusters to the power of α. */
  static double objective(Partition partition, double alpha) {
    double sum =
        filled(partition).mapToDouble(c -> partition.size(c) * coverage(partition, c)).sum();
    return sum / StrictMath.pow((double) Math.max(1, filled(partition).count()), alpha);
  }

  // aCov: the mean size of the representatives over the mean size of the members.
  private static double coverage(Partition partition, int cluster) {
    return partition.clusters().get(cluster).representatives().stream()
            .mapToInt(LabelledGraph::size)
            .average()
            .orElse(0)
        / partition.meanGraphSize(cluster);
  }

  private static IntStream filled(Partition partition) {
    return IntStream.range(0, partition.clusterCount()).filter(c -> partition.size(c) > 0);
  }
}
