package org.struclus.cluster;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.stream.IntStream;
import org.struclus.graph.LabelledGraph;

/**
 * The final model and what was measured of it. Making it dissolves the clusters that are too small,
 * drops the representatives that no member contains, and numbers the clusters by size. None of that
 * changes what the model assigns to the other graphs.
 */
record Summary(Model model, List<Figures> figures) implements Serializable {
  // Coverages are summed as integers of this unit, so that the order of summing cannot matter.
  private static final double UNIT = 1 << 30;
  private static final int EXEMPLAR_SAMPLE = 200;

  record Figures(
      long size, double coverage, long exemplarLot, List<Double> support, List<Double> specificity)
      implements Serializable {
    ClusterSummary withExemplar(int position) {
      return new ClusterSummary(Math.toIntExact(size), coverage, position, support, specificity);
    }
  }

  /** Returns the mean coverage of all members. */
  double coverage() {
    double sum = figures.stream().mapToDouble(it -> it.size * it.coverage).sum();
    return figures.isEmpty() ? 0 : sum / figures.stream().mapToLong(Figures::size).sum();
  }

  static Summary of(Corpus corpus, Partition last, int minClusterSize) {
    Partition partition = withoutSmallClusters(last, minClusterSize);
    Model model = partition.model;
    Catalogue catalogue = model.catalogue();
    Containment containment = new Containment(corpus, model);
    long[] coverages = sumCoverages(corpus, model);
    SortedMap<Integer, Long> exemplars =
        corpus.groups(
            item -> item.cluster,
            EXEMPLAR_SAMPLE,
            Corpus.Reads.STATE_AND_FEATURES,
            (cluster, items, scratch) ->
                items.get(scratch.countFeatures(items, true).mostTypical(items)).lot);

    List<Cluster> clusters = new ArrayList<>();
    List<Figures> figures = new ArrayList<>();
    int[] newCluster = new int[partition.clusterCount()];
    int[] newRepresentative = new int[catalogue.slotCount()];
    for (int c : largestFirst(partition)) {
      Cluster cluster = partition.clusters().get(c);
      double size = (double) partition.size(c);
      List<LabelledGraph> used = new ArrayList<>();
      List<Double> support = new ArrayList<>();
      List<Double> specificity = new ArrayList<>();
      for (int r = 0; r < cluster.representatives().size(); r++) {
        int slot = catalogue.slot(c, r);
        if (containment.members(slot) > 0) {
          newRepresentative[slot] = used.size();
          used.add(cluster.representatives().get(r));
          support.add(containment.members(slot) / size);
          specificity.add(containment.specificity(slot));
        }
      }
      newCluster[c] = clusters.size();
      clusters.add(cluster.withRepresentatives(used));
      figures.add(
          new Figures(
              partition.size(c),
              coverages[c] / UNIT / size,
              Objects.requireNonNull(exemplars.get(c)),
              List.copyOf(support),
              List.copyOf(specificity)));
    }
    corpus.pass(
        0,
        (item, counters, scratch) -> {
          if (item.cluster != Assignment.NOISE) {
            item.representative =
                newRepresentative[model.catalogue().slot(item.cluster, item.representative)];
            item.cluster = newCluster[item.cluster];
          }
        });
    return new Summary(model.withClusters(clusters), figures);
  }

  // The clusters that stay can only gain members, so one round is enough.
  private static Partition withoutSmallClusters(Partition partition, int minSize) {
    List<Cluster> kept = new ArrayList<>();
    int[] newIds = new int[partition.clusterCount()];
    for (int c = 0; c < newIds.length; c++) {
      newIds[c] = partition.size(c) >= minSize ? kept.size() : -1;
      if (newIds[c] >= 0) {
        kept.add(partition.clusters().get(c));
      }
    }
    Model model = partition.model.withClusters(kept);
    return partition.move(
        model,
        (item, scratch) -> {
          if (item.cluster != Assignment.NOISE && (item.cluster = newIds[item.cluster]) < 0) {
            Rule.assign(model, item, scratch);
          }
        });
  }

  private static long[] sumCoverages(Corpus corpus, Model model) {
    return corpus.pass(
        model.clusters().size(),
        (item, counters, scratch) -> {
          if (item.cluster != Assignment.NOISE) {
            Assignment member = model.assignment(item.cluster, item.representative, item.size);
            counters[item.cluster] += item.copies * Math.round(member.coverage() * UNIT);
          }
        });
  }

  private static List<Integer> largestFirst(Partition partition) {
    return IntStream.range(0, partition.clusterCount())
        .boxed()
        .sorted(Comparator.comparingLong(c -> -partition.size(c)))
        .toList();
  }
}
