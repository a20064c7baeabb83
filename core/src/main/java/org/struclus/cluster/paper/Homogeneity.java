package org.struclus.cluster.paper;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.struclus.cluster.Assignment;
import org.struclus.cluster.Parameter;
import org.struclus.cluster.Parameters;
import org.struclus.cluster.loop.Partition;
import org.struclus.graph.LabelledGraph;

/**
 * The paper's measures of how well clusters are covered. The noise is a cluster that nothing
 * covers, and empty clusters count in none of them.
 *
 * @param meanCoverage the mean aCov of the clusters
 */
record Homogeneity(double meanCoverage) implements Serializable {
  static Homogeneity of(Partition partition) {
    return new Homogeneity(
        filled(partition).mapToDouble(c -> coverage(partition, c)).sum() / count(partition));
  }

  /** Returns relCov: a cluster's aCov over the mean aCov. */
  double relativeCoverage(List<LabelledGraph> representatives, double meanGraphSize) {
    return representatives.isEmpty() ? 0 : coverage(representatives, meanGraphSize) / meanCoverage;
  }

  /** Maps relCov linearly to a minimum support, so that poor clusters shed members. */
  double minSupport(
      List<LabelledGraph> representatives, double meanGraphSize, Parameters parameters) {
    double low = parameters.get(Parameter.LOW_SUPPORT);
    double high = parameters.get(Parameter.HIGH_SUPPORT);
    double from = parameters.get(Parameter.LOW_RELATIVE_COVERAGE);
    double to = parameters.get(Parameter.HIGH_RELATIVE_COVERAGE);
    double x = relativeCoverage(representatives, meanGraphSize);
    return x >= to ? high : x <= from ? low : low + (high - low) * (x - from) / (to - from);
  }

  /** Returns z: the covered share of the data over the number of clusters to the power of α. */
  static double objective(Partition partition, double alpha) {
    double sum =
        filled(partition).mapToDouble(c -> partition.size(c) * coverage(partition, c)).sum();
    return sum / StrictMath.pow(count(partition), alpha);
  }

  private static double coverage(Partition partition, int cluster) {
    return coverage(
        partition.clusters().get(cluster).representatives(), partition.meanGraphSize(cluster));
  }

  // aCov: the mean size of the representatives over the mean size of the members.
  private static double coverage(List<LabelledGraph> representatives, double meanGraphSize) {
    return representatives.stream().mapToInt(LabelledGraph::size).average().orElse(0)
        / meanGraphSize;
  }

  private static double count(Partition partition) {
    long noise = partition.size(Assignment.NOISE) > 0 ? 1 : 0;
    return (double) Math.max(1, filled(partition).count() + noise);
  }

  private static IntStream filled(Partition partition) {
    return IntStream.range(0, partition.clusterCount()).filter(c -> partition.size(c) > 0);
  }
}
