package org.struclus.cluster.standard;

import java.util.ArrayList;
import java.util.List;
import org.struclus.cluster.Assignment;
import org.struclus.cluster.Parameter;
import org.struclus.cluster.Parameters;
import org.struclus.cluster.assign.WorkingCluster;
import org.struclus.cluster.assign.WorkingModel;
import org.struclus.cluster.corpus.Corpus;
import org.struclus.cluster.loop.ClusteringMethod;
import org.struclus.cluster.loop.LoopSteps;
import org.struclus.cluster.loop.Partition;
import org.struclus.graph.Hashing;

/**
 * The steps of the {@code standard} preset. Pre-clustering finds nearly all clusters, and each
 * iteration looks for more in what is still noise. Clusters keep their positions from step to step;
 * one that is given up stays as a cluster without representatives.
 */
final class StandardSteps implements LoopSteps {
  private final Corpus corpus;
  private final Parameters parameters;
  private final FamilySearch search;
  private int searches;
  private List<WorkingCluster> found = List.of();
  private long noiseBeforeSplit;

  StandardSteps(Corpus corpus, Parameters parameters) {
    this.corpus = corpus;
    this.parameters = parameters;
    search = new FamilySearch(corpus, parameters);
  }

  @Override
  public Partition preCluster() {
    return Partition.allNoise(corpus, parameters)
        .assign(ClusteringMethod.modelOf(parameters, searchNoise()));
  }

  /** Finds the analogues that blocks kept apart, or that a family's cores left out. */
  @Override
  public Partition split(Partition partition) {
    noiseBeforeSplit = partition.size(Assignment.NOISE);
    found = searchNoise();
    return partition;
  }

  /** Changes nothing, because the tree has already joined what belongs together. */
  @Override
  public Partition merge(Partition partition) {
    return partition;
  }

  /** Gives up the clusters that have too few members, and adds those that the split found. */
  @Override
  public WorkingModel updateRepresentatives(Partition partition) {
    List<WorkingCluster> clusters = new ArrayList<>(partition.clusters());
    for (int c = 0; c < clusters.size(); c++) {
      if (partition.size(c) < parameters.get(Parameter.MIN_CLUSTER_SIZE)) {
        clusters.set(c, clusters.get(c).withRepresentatives(List.of()));
      }
    }
    clusters.addAll(found);
    return ClusteringMethod.modelOf(parameters, clusters);
  }

  @Override
  public boolean hasConverged(Partition partition) {
    long gain = noiseBeforeSplit - partition.size(Assignment.NOISE);
    return gain <= Tuning.MIN_GAIN * partition.total();
  }

  private List<WorkingCluster> searchNoise() {
    return search.inNoise(Hashing.mix(parameters.get(Parameter.RANDOM_SEED), searches++));
  }
}
