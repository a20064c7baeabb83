package org.struclus.cluster;

import java.io.Serializable;
import java.util.List;
import java.util.function.Consumer;
import org.struclus.cluster.assign.WorkingModel;
import org.struclus.cluster.corpus.Corpus;
import org.struclus.cluster.corpus.LocalCorpus;
import org.struclus.cluster.loop.DistinctGraphs;
import org.struclus.cluster.loop.FinalModel;
import org.struclus.cluster.loop.LoopSteps;
import org.struclus.cluster.loop.Partition;
import org.struclus.graph.LabelledGraph;
import org.struclus.work.Workers;

/**
 * Clusters labelled graphs so that each cluster is defined by a few common substructures (Schäfer
 * and Mutzel 2016, "StruClus: Structural Clustering of Large-Scale Graph Databases").
 *
 * <p>Like k-means, it alternates between describing each cluster and assigning each graph. After
 * every iteration, each member of a cluster contains one of that cluster's representatives.
 *
 * <p>The result follows from the structures, the parameters and the seed. The order of the graphs,
 * the order of their vertices and the number of threads change nothing.
 *
 * <pre>{@code
 * Clustering result = StruClus.cluster(graphs, Parameters.of(Preset.STANDARD));
 * int cluster = result.assignment(0).cluster();
 * List<LabelledGraph> largest = result.model().clusters().get(0).representatives();
 * }</pre>
 */
public final class StruClus {
  private StruClus() {}

  /** Clusters graphs on the calling thread. */
  public static Clustering cluster(List<LabelledGraph> graphs, Parameters parameters) {
    return cluster(graphs, parameters, Workers.onCallingThread(), phase -> {});
  }

  /**
   * Clusters graphs.
   *
   * @param progress is told, on the calling thread, the name of each phase as it starts
   */
  public static Clustering cluster(
      List<LabelledGraph> graphs,
      Parameters parameters,
      Workers workers,
      Consumer<String> progress) {
    progress.accept("ordering");
    DistinctGraphs input = new DistinctGraphs(graphs, parameters.validated(), workers);
    Corpus corpus = new LocalCorpus(input.distinct(), workers);
    return new Clustering(
        input, run(corpus, parameters, unlessCancelled(workers, progress), partition -> {}));
  }

  /**
   * Clusters graphs that lie on many machines. The result is that of the same graphs in one list.
   *
   * @param workers those of this machine, which decides on the model
   */
  public static ShardedClustering cluster(
      Shards shards, Parameters parameters, Workers workers, Consumer<String> progress) {
    Corpus corpus = new ShardedCorpus(shards, workers);
    return new ShardedClustering(
        run(corpus, parameters.validated(), unlessCancelled(workers, progress), partition -> {}));
  }

  // A phase that gives the workers nothing to do would not notice a cancellation by itself.
  private static Consumer<String> unlessCancelled(Workers workers, Consumer<String> progress) {
    return phase -> {
      workers.checkCancelled();
      progress.accept(phase);
    };
  }

  static Outcome run(
      Corpus corpus,
      Parameters parameters,
      Consumer<String> progress,
      Consumer<Partition> watcher) {
    LoopSteps steps = parameters.preset().method().steps(corpus, parameters);
    progress.accept("pre-clustering");
    Partition partition = steps.preCluster();
    int iteration = 0;
    boolean converged = false;
    while (!converged && iteration < parameters.get(Parameter.MAX_ITERATIONS)) {
      String prefix = "iteration " + ++iteration + ": ";
      progress.accept(prefix + "splitting");
      partition = steps.split(partition);
      progress.accept(prefix + "merging");
      partition = steps.merge(partition);
      progress.accept(prefix + "updating representatives");
      WorkingModel model = steps.updateRepresentatives(partition);
      progress.accept(prefix + "assigning");
      partition = partition.assign(model);
      watcher.accept(partition);
      converged = steps.hasConverged(partition);
    }
    progress.accept("summarising");
    FinalModel summary =
        FinalModel.of(corpus, partition, parameters.get(Parameter.MIN_CLUSTER_SIZE));
    return new Outcome(
        new Model(parameters, summary.model()),
        summary.figures(),
        summary.coverage(),
        iteration,
        converged,
        corpus.overruns());
  }

  record Outcome(
      Model model,
      List<FinalModel.Figures> figures,
      double coverage,
      int iterations,
      boolean converged,
      long overruns)
      implements Serializable {}
}
