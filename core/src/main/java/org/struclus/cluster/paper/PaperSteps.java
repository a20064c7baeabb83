package org.struclus.cluster.paper;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SortedMap;
import org.struclus.cluster.Assignment;
import org.struclus.cluster.Parameter;
import org.struclus.cluster.Parameters;
import org.struclus.cluster.assign.AssignmentRule;
import org.struclus.cluster.assign.WorkingCluster;
import org.struclus.cluster.assign.WorkingModel;
import org.struclus.cluster.corpus.Corpus;
import org.struclus.cluster.corpus.DistinctGraph;
import org.struclus.cluster.loop.ClusteringMethod;
import org.struclus.cluster.loop.LoopSteps;
import org.struclus.cluster.loop.Partition;
import org.struclus.graph.Hashing;
import org.struclus.graph.LabelledGraph;

/** The steps of the {@code paper} preset. */
final class PaperSteps implements LoopSteps {
  // The share of the data from which a pool is worth another round.
  private static final double LARGE_POOL = 0.1;
  // Rounds that hit bounds this often are slow and find little, so no more of them follow.
  private static final double OVERRUNS_PER_GRAPH = 0.2;

  private final Corpus corpus;
  private final Parameters parameters;
  private final Separation separation;
  private final Departures departures;
  private final DoubleArrayList objectives = new DoubleArrayList();
  private long draws;

  PaperSteps(Corpus corpus, Parameters parameters) {
    this.corpus = corpus;
    this.parameters = parameters;
    separation = new Separation(corpus, parameters);
    departures = Departures.of(parameters);
  }

  @Override
  public Partition preCluster() {
    double minSupport = parameters.get(Parameter.PRE_CLUSTER_SUPPORT);
    return Partition.allNoise(corpus, parameters)
        .assign(
            ClusteringMethod.modelOf(parameters, dissimilarClusters(item -> true, 1, minSupport)));
  }

  /**
   * Pools the noise and the clusters of low relative coverage, and pre-clusters the pool. One
   * dissimilar set holds a few dozen patterns at most, so this repeats while the pool is large.
   */
  @Override
  public Partition split(Partition partition) {
    double maxOverruns = (double) corpus.overruns() + OVERRUNS_PER_GRAPH * partition.total();
    Partition result = splitOnce(partition);
    for (int round = 1; round < departures.splitRounds() && hasLargePool(result); round++) {
      if (corpus.overruns() > maxOverruns) {
        return gatherNoise(result);
      }
      result = splitOnce(result);
    }
    return result;
  }

  // A round takes only a few graphs from a family whose members differ in size. In place of the
  // rounds that are too dear, what nearly all the noise shares makes a cluster of it.
  private Partition gatherNoise(Partition partition) {
    BitSet all = new BitSet();
    all.set(0, partition.clusterCount());
    return splitOff(partition, all, parameters.get(Parameter.HIGH_SUPPORT));
  }

  private boolean hasLargePool(Partition partition) {
    return poolShare(partition, staying(partition)) > LARGE_POOL;
  }

  private static double poolShare(Partition partition, BitSet staying) {
    long pooled = partition.total() - staying.stream().mapToLong(partition::size).sum();
    return (double) pooled / Math.max(1, partition.total());
  }

  private BitSet staying(Partition partition) {
    Homogeneity homogeneity = Homogeneity.of(partition);
    BitSet staying = new BitSet();
    for (int c = 0; c < partition.clusterCount(); c++) {
      List<LabelledGraph> representatives = partition.clusters().get(c).representatives();
      staying.set(
          c,
          partition.size(c) >= departures.minStayingSize()
              && homogeneity.relativeCoverage(representatives, partition.meanGraphSize(c))
                  >= parameters.get(Parameter.SPLIT_THRESHOLD));
    }
    return staying;
  }

  private Partition splitOnce(Partition partition) {
    return splitOff(partition, staying(partition), parameters.get(Parameter.PRE_CLUSTER_SUPPORT));
  }

  private Partition splitOff(Partition partition, BitSet staying, double minSupport) {
    List<WorkingCluster> clusters = new ArrayList<>();
    int[] newIds = new int[partition.clusterCount()];
    for (int c = 0; c < newIds.length; c++) {
      newIds[c] = staying.get(c) ? clusters.size() : -1;
      if (staying.get(c)) {
        clusters.add(partition.clusters().get(c));
      }
    }
    Corpus.Filter pooled = item -> item.cluster == Assignment.NOISE || newIds[item.cluster] < 0;
    int firstPart = clusters.size();
    clusters.addAll(dissimilarClusters(pooled, poolShare(partition, staying), minSupport));
    WorkingModel next = ClusteringMethod.modelOf(parameters, clusters);
    return partition.move(
        next,
        (item, workspace) -> {
          if (pooled.test(item)) {
            AssignmentRule.assign(next, firstPart, item, workspace);
          } else {
            item.cluster = newIds[item.cluster];
          }
        });
  }

  /**
   * Merges similar clusters and gives each merger representatives of its own, so that its minimum
   * support in the update follows from what its halves share.
   */
  @Override
  public Partition merge(Partition partition) {
    int[] newIds = separation.mergedIds(partition);
    List<List<LabelledGraph>> representatives = new ArrayList<>();
    BitSet mergers = new BitSet();
    for (int c = 0; c < newIds.length; c++) {
      List<LabelledGraph> own = partition.clusters().get(c).representatives();
      if (newIds[c] == representatives.size()) {
        representatives.add(new ArrayList<>(own));
      } else if (newIds[c] >= 0) {
        representatives.get(newIds[c]).addAll(own);
        mergers.set(newIds[c]);
      }
    }
    Partition merged =
        partition.move(
            modelOf(representatives),
            (item, workspace) ->
                item.cluster = item.cluster < 0 ? item.cluster : newIds[item.cluster]);
    if (mergers.isEmpty()) {
      return merged;
    }
    mineRepresentatives(merged, mergers).forEach(representatives::set);
    return merged.move(modelOf(representatives), (item, workspace) -> {});
  }

  /** Mines every cluster and the noise. What gets no representative is no cluster. */
  @Override
  public WorkingModel updateRepresentatives(Partition partition) {
    BitSet all = new BitSet();
    all.set(0, partition.clusterCount() + 1);
    return modelOf(
        mineRepresentatives(partition, all).values().stream()
            .filter(representatives -> !representatives.isEmpty())
            .toList());
  }

  private SortedMap<Integer, List<LabelledGraph>> mineRepresentatives(
      Partition partition, BitSet groups) {
    List<DistinctGraph> background = corpus.sample(item -> true, departures.backgroundLimit());
    return new RepresentativeUpdate(partition, background, parameters, nextSeed())
        .run(corpus, groups);
  }

  private WorkingModel modelOf(List<List<LabelledGraph>> representatives) {
    return ClusteringMethod.modelOf(
        parameters, representatives.stream().map(WorkingCluster::new).toList());
  }

  /** Compares the objective's mean over the last iterations with the same mean a little earlier. */
  @Override
  public boolean hasConverged(Partition partition) {
    objectives.add(
        Homogeneity.objective(partition, parameters.get(Parameter.GRANULARITY_EXPONENT)));
    int width = parameters.get(Parameter.SMOOTHING_WIDTH);
    int earlier = objectives.size() - parameters.get(Parameter.SMOOTHING_LAG);
    return earlier >= width
        && sumBefore(objectives.size(), width)
            <= (1 + parameters.get(Parameter.MIN_IMPROVEMENT)) * sumBefore(earlier, width);
  }

  private double sumBefore(int end, int width) {
    return objectives.subList(end - width, end).doubleStream().sum();
  }

  private List<WorkingCluster> dissimilarClusters(
      Corpus.Filter pooled, double poolShare, double minSupport) {
    List<DistinctGraph> pool = corpus.sample(pooled, departures.sampleLimit());
    List<LabelledGraph> candidates =
        new CandidateMining(parameters, nextSeed()).preClusterCandidates(pool, minSupport, corpus);
    if (poolShare < 1 && departures.minSpecificity() > 0) {
      int limit = departures.backgroundLimit();
      candidates =
          specific(
              candidates,
              new GroupContrast(
                  pool.stream().limit(limit).toList(),
                  corpus.sample(item -> !pooled.test(item), limit),
                  poolShare));
    }
    return separation.dissimilarSet(candidates, nextSeed()).stream()
        .map(pattern -> new WorkingCluster(List.of(pattern)))
        .toList();
  }

  // In a small pool, a side chain that runs through all the clusters is frequent too. As a cluster
  // of its own it would take members from each of them.
  private List<LabelledGraph> specific(List<LabelledGraph> candidates, GroupContrast pool) {
    return corpus
        .tasks(candidates.size(), (i, workspace) -> pool.standingOf(candidates.get(i), workspace))
        .stream()
        .filter(standing -> standing.specificity() >= departures.minSpecificity())
        .map(GroupContrast.Standing::pattern)
        .toList();
  }

  private long nextSeed() {
    return Hashing.mix(parameters.get(Parameter.RANDOM_SEED), draws++);
  }
}
