package org.struclus.cluster;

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
record Summary(Model model, List<Figures> figures) {
  // Coverages are summed as integers of this unit, so that the order of summing cannot matter.
  private static final double UNIT = 1 << 30;
  private static final int EXEMPLAR_SAMPLE = 200;

  record Figures(
      long size,
      double coverage,
      long exemplarLot,
      List<Double> support,
      List<Double> specificity) {}

  static Summary of(Corpus corpus, Partition last, int minClusterSize) {
    Partition partition = withoutSmallClusters(corpus, last, minClusterSize);
    Model model = partition.model;
    int[] first = new int[partition.clusterCount() + 1];
    for (int c = 0; c < partition.clusterCount(); c++) {
      first[c + 1] = first[c] + partition.clusters().get(c).representatives().size();
    }
    long[] counts = count(corpus, model, first);
    SortedMap<Integer, Long> exemplars =
        corpus.groups(
            item -> item.cluster,
            EXEMPLAR_SAMPLE,
            (cluster, items, scratch) -> Exemplar.of(items).lot);

    List<Cluster> clusters = new ArrayList<>();
    List<Figures> figures = new ArrayList<>();
    int[] newCluster = new int[partition.clusterCount()];
    int[] newRepresentative = new int[first[partition.clusterCount()]];
    for (int c : largestFirst(partition)) {
      Cluster cluster = partition.clusters().get(c);
      double size = (double) partition.size(c);
      List<LabelledGraph> used = new ArrayList<>();
      List<Double> support = new ArrayList<>();
      List<Double> specificity = new ArrayList<>();
      long coverage = 0;
      for (int r = first[c]; r < first[c + 1]; r++) {
        if (counts[3 * r + 1] > 0) {
          newRepresentative[r] = used.size();
          used.add(cluster.representatives().get(r - first[c]));
          support.add(counts[3 * r + 1] / size);
          specificity.add((double) counts[3 * r + 1] / counts[3 * r]);
          coverage += counts[3 * r + 2];
        }
      }
      newCluster[c] = clusters.size();
      clusters.add(cluster.withRepresentatives(used));
      figures.add(
          new Figures(
              partition.size(c),
              coverage / UNIT / size,
              Objects.requireNonNull(exemplars.get(c)),
              List.copyOf(support),
              List.copyOf(specificity)));
    }
    corpus.pass(
        0,
        (item, counters, scratch) -> {
          if (item.cluster != Assignment.NOISE) {
            item.representative = newRepresentative[first[item.cluster] + item.representative];
            item.cluster = newCluster[item.cluster];
          }
        });
    return new Summary(model.withClusters(clusters), figures);
  }

  // The clusters that stay can only gain members, so one round is enough.
  private static Partition withoutSmallClusters(Corpus corpus, Partition partition, int minSize) {
    List<Cluster> kept = new ArrayList<>();
    int[] newIds = new int[partition.clusterCount()];
    for (int c = 0; c < newIds.length; c++) {
      newIds[c] = partition.size(c) >= minSize ? kept.size() : -1;
      if (newIds[c] >= 0) {
        kept.add(partition.clusters().get(c));
      }
    }
    Model model = partition.model.withClusters(kept);
    return Partition.after(
        corpus,
        model,
        (item, scratch) -> {
          if (item.cluster != Assignment.NOISE && (item.cluster = newIds[item.cluster]) < 0) {
            model.rule().assign(item, scratch);
          }
        });
  }

  // Per representative: the graphs that contain it, the members among them, and its coverage.
  private static long[] count(Corpus corpus, Model model, int[] first) {
    return corpus.pass(
        3 * first[first.length - 1],
        (item, counters, scratch) -> {
          int c = item.cluster;
          scratch.found.clear();
          model.rule().findContained(item, scratch, scratch.found);
          for (int i = 0; i < scratch.found.size(); i++) {
            int r = scratch.found.getInt(i);
            counters[3 * r] += item.copies;
            if (c != Assignment.NOISE && r >= first[c] && r < first[c + 1]) {
              counters[3 * r + 1] += item.copies;
            }
          }
          if (c != Assignment.NOISE) {
            double coverage =
                model.assignment(c, item.representative, item.graph.size()).coverage();
            counters[3 * (first[c] + item.representative) + 2] +=
                item.copies * Math.round(coverage * UNIT);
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
