package org.struclus.procedures.cluster;

import org.struclus.cluster.Model;
import org.struclus.cluster.loop.ClusteringMethod;
import org.struclus.procedures.config.ClusterConfig;
import org.struclus.procedures.read.InputCensus;
import org.struclus.procedures.runtime.MemoryReservation.Need;
import org.struclus.procedures.store.catalog.LabelSwitch;
import org.struclus.procedures.store.model.CachedModel;

/**
 * Predicts the peak of live heap that a run adds to the server's: a share for each graph, one for
 * each worker, and a fixed one.
 *
 * <p>The constants are fitted to {@code benchmarks/run speed DATA --only memory}, on a JVM with
 * compressed references. The range allows for what cannot be known before the run, above all how
 * many clusters there will be.
 */
public final class MemoryModel {
  /**
   * A graph's node, id and assignment, its share of the clusters, and the headers of its arrays.
   */
  private static final double PER_GRAPH = 300;

  /** Each vertex or edge of a graph, in the graph and in what is derived from it. */
  private static final double PER_ELEMENT = 11;

  /**
   * Each vertex or edge of the group that a worker has in hand: its copy, and indexes or
   * embeddings.
   */
  private static final double PER_ELEMENT_IN_GROUP = 26;

  /** A worker's transaction, parser and search stacks. */
  private static final double PER_WORKER = 1 << 20;

  /** The query, the configuration and the tables whose size does not follow the input's. */
  private static final double FIXED = 512 << 10;

  /** The ends of the range, as multiples of the expected peak. */
  private static final double LOW = 0.5;

  private static final double HIGH = 1.5;

  /**
   * A graph's member and assignment once the run is over, and their order while written or
   * streamed.
   */
  private static final long PER_GRAPH_IN_RESULT = 250;

  /**
   * A graph's share of the model and of the transaction that publishes it, if nearly all clusters
   * are pairs. The run's graphs are let go by then.
   */
  private static final long PER_GRAPH_WHEN_PUBLISHING = 1_000;

  private final long count;
  private final double expected;
  private final long replacing;

  public MemoryModel(
      InputCensus census, ClusterConfig config, int concurrency, LabelSwitch replaced) {
    replacing = replaced.bytes();
    ClusteringMethod method = config.parameters().preset().method();
    count = census.count();
    double perGraph = PER_GRAPH + method.bytesPerGraph();
    double graphs = census.count() * (perGraph + PER_ELEMENT * census.meanSize());
    long group = method.largestGroup(config.parameters());
    long inHand = Math.min(census.count(), concurrency * group);
    double workers = concurrency * PER_WORKER + inHand * census.meanSize() * PER_ELEMENT_IN_GROUP;
    expected = graphs + workers + FIXED;
  }

  /** Returns what a finished run holds. */
  static long ofResult(long graphs, Model model) {
    return graphs * PER_GRAPH_IN_RESULT + CachedModel.estimateBytes(model);
  }

  Need need() {
    return new Need(
        bytesMax(),
        "Clustering " + count + " structures",
        publishing() > HIGH * expected && replacing > 0
            ? "drop the old clustering first"
            : "cluster a part of them and add the rest with struclus.assign");
  }

  long bytesMin() {
    return Math.round(LOW * expected);
  }

  /** Returns the amount to reserve before a run. */
  long bytesMax() {
    return Math.max(Math.round(HIGH * expected), publishing());
  }

  private long publishing() {
    return count * (PER_GRAPH_IN_RESULT + PER_GRAPH_WHEN_PUBLISHING) + replacing;
  }
}
