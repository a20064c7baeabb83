package org.struclus.cluster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SortedMap;

/**
 * The steps of the {@code standard} preset. Clusters keep their positions from step to step; one
 * that is given up stays as a cluster without representatives.
 */
final class StandardSteps implements Steps {
  // The noise is searched again while an iteration finds a home for this share of all graphs.
  private static final double MIN_GAIN = 0.05;
  // The loop has converged when no more than this share of all graphs changes cluster.
  private static final double MAX_MOVED = 0.01;

  private final Corpus corpus;
  private final Parameters parameters;
  private final Discovery discovery;
  private long noiseBeforeSplit;
  private boolean noiseIsExhausted;
  // For each cluster, the checksum of the members that it was last updated for.
  private long[] updatedFor = {};

  StandardSteps(Corpus corpus, Parameters parameters) {
    this.corpus = corpus;
    this.parameters = parameters;
    discovery = new Discovery(corpus, parameters);
  }

  @Override
  public Partition preCluster() {
    return Partition.allNoise(corpus, parameters)
        .assign(Model.of(parameters, discovery.inSample()));
  }

  /** Splits new families off the noise, which holds the members of the clusters given up. */
  @Override
  public Partition split(Partition partition) {
    noiseBeforeSplit = partition.size(Assignment.NOISE);
    noiseIsExhausted |= noiseBeforeSplit < 2;
    if (noiseIsExhausted) {
      return partition;
    }
    List<Cluster> clusters = new ArrayList<>(partition.clusters());
    clusters.addAll(discovery.inNoise());
    return partition.assign(Model.of(parameters, clusters));
  }

  @Override
  public Partition merge(Partition partition) {
    return Twins.merge(corpus, partition);
  }

  @Override
  public Model updateRepresentatives(Partition partition) {
    Selection selection =
        new Selection(
            partition.model,
            new Containment(corpus, partition.model),
            parameters.get(Parameter.MAX_REPRESENTATIVES));
    BitSet changed = new BitSet();
    updatedFor = Arrays.copyOf(updatedFor, partition.clusterCount());
    for (int c = 0; c < updatedFor.length; c++) {
      changed.set(c, updatedFor[c] != partition.checksum(c));
      updatedFor[c] = partition.checksum(c);
    }
    SortedMap<Integer, Cluster> updated =
        corpus.groups(
            item -> item.cluster >= 0 && changed.get(item.cluster) ? item.cluster : -1,
            Selection.SAMPLE,
            Corpus.Reads.STATE_AND_FEATURES,
            (c, members, scratch) ->
                new Cluster(selection.of(c, members, scratch), Profile.of(members, scratch)));
    Cluster givenUp = new Cluster(List.of());
    List<Cluster> clusters = new ArrayList<>();
    for (int c = 0; c < partition.clusterCount(); c++) {
      boolean large = partition.size(c) >= parameters.get(Parameter.MIN_CLUSTER_SIZE);
      clusters.add(large ? updated.getOrDefault(c, partition.clusters().get(c)) : givenUp);
    }
    return Model.of(parameters, clusters);
  }

  @Override
  public boolean hasConverged(Partition partition) {
    long gain = noiseBeforeSplit - partition.size(Assignment.NOISE);
    noiseIsExhausted |= gain < MIN_GAIN * partition.total();
    return noiseIsExhausted && partition.moved() <= MAX_MOVED * partition.total();
  }
}
