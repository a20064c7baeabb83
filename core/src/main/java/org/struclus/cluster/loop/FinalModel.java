package org.struclus.cluster.loop;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.stream.IntStream;
import org.struclus.cluster.Assignment;
import org.struclus.cluster.ClusterSummary;
import org.struclus.cluster.assign.AssignmentRule;
import org.struclus.cluster.assign.RepresentativeSlots;
import org.struclus.cluster.assign.WorkingCluster;
import org.struclus.cluster.assign.WorkingModel;
import org.struclus.cluster.corpus.Corpus;
import org.struclus.graph.LabelledGraph;

/**
 * The final model and what was measured of it. Making it dissolves the clusters that are too small,
 * drops the representatives that no member contains, and numbers the clusters by size. None of that
 * changes what the model assigns to the other graphs.
 */
public record FinalModel(WorkingModel model, List<Figures> figures) implements Serializable {
  // Coverages are summed as integers of this unit, so that the order of summing cannot matter.
  private static final double UNIT = 1 << 30;
  private static final int EXEMPLAR_SAMPLE = 200;

  public record Figures(
      long size, double coverage, long exemplarKey, List<Double> support, List<Double> specificity)
      implements Serializable {
    public ClusterSummary withExemplar(int position) {
      return new ClusterSummary(Math.toIntExact(size), coverage, position, support, specificity);
    }
  }

  /** Returns the mean coverage of all members. */
  public double coverage() {
    double sum = figures.stream().mapToDouble(it -> it.size * it.coverage).sum();
    return figures.isEmpty() ? 0 : sum / figures.stream().mapToLong(Figures::size).sum();
  }

  public static FinalModel of(Corpus corpus, Partition last, int minClusterSize) {
    Partition partition = withoutSmallClusters(last, minClusterSize);
    WorkingModel model = partition.model;
    RepresentativeSlots catalogue = model.catalogue();
    ContainmentCounts containment = new ContainmentCounts(corpus, model);
    long[] coverages = sumCoverages(corpus, model);
    SortedMap<Integer, Long> exemplars =
        corpus.groups(
            item -> item.cluster,
            EXEMPLAR_SAMPLE,
            Corpus.Reads.STATE_AND_FEATURES,
            (cluster, items, workspace) ->
                items.get(workspace.countFeatures(items, true).mostTypical(items)).sampleKey);

    List<WorkingCluster> clusters = new ArrayList<>();
    List<Figures> figures = new ArrayList<>();
    int[] newCluster = new int[partition.clusterCount()];
    int[] newRepresentative = new int[catalogue.slotCount()];
    for (int c : largestFirst(partition)) {
      WorkingCluster cluster = partition.clusters().get(c);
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
        (item, counters, workspace) -> {
          if (item.cluster != Assignment.NOISE) {
            item.representative =
                newRepresentative[model.catalogue().slot(item.cluster, item.representative)];
            item.cluster = newCluster[item.cluster];
          }
        });
    return new FinalModel(model.withClusters(clusters), figures);
  }

  // The clusters that stay can only gain members, so one round is enough.
  private static Partition withoutSmallClusters(Partition partition, int minSize) {
    List<WorkingCluster> kept = new ArrayList<>();
    int[] newIds = new int[partition.clusterCount()];
    for (int c = 0; c < newIds.length; c++) {
      newIds[c] = partition.size(c) >= minSize ? kept.size() : -1;
      if (newIds[c] >= 0) {
        kept.add(partition.clusters().get(c));
      }
    }
    WorkingModel model = partition.model.withClusters(kept);
    return partition.move(
        model,
        (item, workspace) -> {
          if (item.cluster != Assignment.NOISE && (item.cluster = newIds[item.cluster]) < 0) {
            AssignmentRule.assign(model, item, workspace);
          }
        });
  }

  private static long[] sumCoverages(Corpus corpus, WorkingModel model) {
    return corpus.pass(
        model.clusters().size(),
        (item, counters, workspace) -> {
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
