package org.struclus.cluster;

import java.io.Serializable;
import org.struclus.cluster.corpus.DistinctGraph;

/**
 * The result of a run on {@link Shards}. The memberships stay with the shards, in their last
 * states.
 */
public final class ShardedClustering implements Serializable {
  private static final long serialVersionUID = 1;

  private final StruClus.Outcome outcome;

  ShardedClustering(StruClus.Outcome outcome) {
    this.outcome = outcome;
  }

  public Model model() {
    return outcome.model();
  }

  /** Returns where the graph at this position of a shard belongs. */
  public Assignment assignment(Shard shard, Shard.State last, int graph) {
    DistinctGraph item = shard.itemOfGraph(graph, last);
    return model().working().assignment(item.cluster, item.representative, item.size);
  }

  /** Returns whether that graph has the structure of its cluster's most typical member. */
  public boolean isExemplar(Shard shard, Shard.State last, int graph) {
    DistinctGraph item = shard.itemOfGraph(graph, last);
    return item.cluster != Assignment.NOISE
        && item.sampleKey == outcome.figures().get(item.cluster).exemplarKey();
  }

  /** Returns a cluster's figures. The input has no order here, so its exemplar is -1. */
  public ClusterSummary summary(int cluster) {
    return outcome.figures().get(cluster).withExemplar(-1);
  }

  /** Returns the mean coverage of all graphs that are not noise, or 0 if there are none. */
  public double coverage() {
    return outcome.coverage();
  }

  public int iterations() {
    return outcome.iterations();
  }

  public boolean converged() {
    return outcome.converged();
  }

  public long overruns() {
    return outcome.overruns();
  }
}
