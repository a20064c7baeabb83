package org.struclus.cluster.paper;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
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
  // The support of a pattern in all the data, which its rank needs, is estimated on this many.
  private static final int BACKGROUND = 1_000;
  // The share of the data from which a pool is worth another round.
  private static final double LARGE_POOL = 0.1;
  // Rounds that hit bounds this often are slow and find little, so no more of them follow.
  private static final double OVERRUNS_PER_GRAPH = 0.2;

  private final Corpus corpus;
  private final Parameters parameters;
  private final Separation separation;
  private final List<DistinctGraph> background;
  private final DoubleArrayList objectives = new DoubleArrayList();
  private long draws;

  PaperSteps(Corpus corpus, Parameters parameters) {
    this.corpus = corpus;
    this.parameters = parameters;
    separation = new Separation(corpus, parameters);
    background = corpus.sample(item -> true, BACKGROUND);
  }

  @Override
  public Partition preCluster() {
    double minSupport = parameters.get(Parameter.PRE_CLUSTER_SUPPORT);
    return Partition.allNoise(corpus, parameters)
        .assign(ClusteringMethod.modelOf(parameters, dissimilarClusters(item -> true, minSupport)));
  }

  /**
   * Pools the noise and the clusters of low relative coverage, and pre-clusters the pool. One
   * dissimilar set holds a few dozen patterns at most, so this repeats while the pool is large.
   */
  @Override
  public Partition split(Partition partition) {
    double maxOverruns = (double) corpus.overruns() + OVERRUNS_PER_GRAPH * partition.total();
    Partition result = splitOnce(partition);
    for (int round = 1;
        round < parameters.get(Parameter.SPLIT_ROUNDS) && hasLargePool(result);
        round++) {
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
    long staying = staying(partition).stream().mapToLong(partition::size).sum();
    return staying < (1 - LARGE_POOL) * partition.total();
  }

  private BitSet staying(Partition partition) {
    double[] relativeCoverage = Homogeneity.relativeCoverages(partition);
    BitSet staying = new BitSet();
    for (int c = 0; c < relativeCoverage.length; c++) {
      staying.set(
          c,
          partition.size(c) >= parameters.get(Parameter.MIN_CLUSTER_SIZE)
              && relativeCoverage[c] >= parameters.get(Parameter.SPLIT_THRESHOLD));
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
    clusters.addAll(dissimilarClusters(pooled, minSupport));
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

  @Override
  public Partition merge(Partition partition) {
    int[] newIds = separation.mergedIds(partition);
    List<List<LabelledGraph>> merged = new ArrayList<>();
    for (int c = 0; c < newIds.length; c++) {
      if (newIds[c] == merged.size()) {
        merged.add(new ArrayList<>());
      }
      if (newIds[c] >= 0) {
        merged.get(newIds[c]).addAll(partition.clusters().get(c).representatives());
      }
    }
    return partition.move(
        ClusteringMethod.modelOf(parameters, merged.stream().map(WorkingCluster::new).toList()),
        (item, workspace) -> item.cluster = item.cluster < 0 ? item.cluster : newIds[item.cluster]);
  }

  @Override
  public WorkingModel updateRepresentatives(Partition partition) {
    double[] minSupports = Homogeneity.minSupports(partition, parameters);
    CandidateMining mining = new CandidateMining(parameters, nextSeed());
    RepresentativeRanking ranking =
        new RepresentativeRanking(background, parameters.get(Parameter.MAX_REPRESENTATIVES));
    List<WorkingCluster> clusters =
        corpus
            .groups(
                item -> item.cluster,
                mining.sampleLimit(),
                Corpus.Reads.ALL,
                (c, members, workspace) ->
                    ranking.best(
                        mining.candidates(members, minSupports[c], c, workspace),
                        members,
                        workspace))
            .values()
            .stream()
            .filter(representatives -> !representatives.isEmpty())
            .map(WorkingCluster::new)
            .toList();
    return ClusteringMethod.modelOf(parameters, clusters);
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

  private List<WorkingCluster> dissimilarClusters(Corpus.Filter filter, double minSupport) {
    CandidateMining mining = new CandidateMining(parameters, nextSeed());
    List<LabelledGraph> candidates =
        mining.preClusterCandidates(
            corpus.sample(filter, mining.sampleLimit()), minSupport, corpus);
    return separation.dissimilarSet(candidates, nextSeed()).stream()
        .map(pattern -> new WorkingCluster(List.of(pattern)))
        .toList();
  }

  private long nextSeed() {
    return Hashing.mix(parameters.get(Parameter.RANDOM_SEED), draws++);
  }
}
