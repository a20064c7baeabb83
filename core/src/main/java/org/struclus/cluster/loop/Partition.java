package org.struclus.cluster.loop;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.struclus.cluster.Assignment;
import org.struclus.cluster.Parameters;
import org.struclus.cluster.assign.AssignmentRule;
import org.struclus.cluster.assign.ModelChanges;
import org.struclus.cluster.assign.PatternUpdate;
import org.struclus.cluster.assign.WorkingCluster;
import org.struclus.cluster.assign.WorkingModel;
import org.struclus.cluster.corpus.Corpus;
import org.struclus.cluster.corpus.DistinctGraph;
import org.struclus.cluster.corpus.Workspace;

/**
 * The state of a run: a model, and the totals of the items that are now in each of its clusters.
 * Moving on to the next partition changes the items, so only the newest is valid.
 */
public final class Partition {
  // Per cluster, noise first: the members, and the sum of their sizes.
  private static final int WIDTH = 2;

  final WorkingModel model;
  private final Corpus corpus;
  private final long[] totals;
  // Whether every item is where the model would assign it.
  private final boolean settled;

  private Partition(Corpus corpus, WorkingModel model, long[] totals, boolean settled) {
    this.corpus = corpus;
    this.model = model;
    this.totals = totals;
    this.settled = settled;
  }

  /** Puts one item, whose patterns are already the next model's, into a cluster or the noise. */
  @FunctionalInterface
  public interface Move extends Serializable {
    void apply(DistinctGraph item, Workspace workspace);
  }

  /** Returns the partition of a corpus that has not been clustered yet. */
  public static Partition allNoise(Corpus corpus, Parameters parameters) {
    WorkingModel empty = ClusteringMethod.modelOf(parameters, List.of());
    return new Partition(corpus, empty, new long[0], false).assign(empty);
  }

  /** Assigns every item by the next model. One that no change concerns stays where it is. */
  public Partition assign(WorkingModel next) {
    ModelChanges changes = new ModelChanges(settled ? model.clusters() : List.of(), next);
    return move(
        next,
        (item, workspace) -> {
          if (changes.concern(item, next, workspace)) {
            AssignmentRule.assign(next, item, workspace);
          }
        },
        true);
  }

  public Partition move(WorkingModel next, Move move) {
    return move(next, move, false);
  }

  private Partition move(WorkingModel next, Move move, boolean settles) {
    PatternUpdate revision =
        corpus
            .tasks(1, (task, workspace) -> new PatternUpdate(model, next, workspace.asTasks()))
            .get(0);
    long[] sums =
        corpus.pass(
            WIDTH * (next.clusters().size() + 1),
            (item, counters, workspace) -> {
              revision.apply(item, workspace);
              move.apply(item, workspace);
              counters[WIDTH * (item.cluster + 1)] += item.copies;
              counters[WIDTH * (item.cluster + 1) + 1] += (long) item.copies * item.size;
            });
    return new Partition(corpus, next, sums, settles);
  }

  public List<WorkingCluster> clusters() {
    return model.clusters();
  }

  public int clusterCount() {
    return model.clusters().size();
  }

  /** Returns the number of members of a cluster, or of the noise. */
  public long size(int cluster) {
    return totals[WIDTH * (cluster + 1)];
  }

  /** Returns the number of graphs, noise included. */
  public long total() {
    return IntStream.range(Assignment.NOISE, clusterCount()).mapToLong(this::size).sum();
  }

  public double meanGraphSize(int cluster) {
    return (double) totals[WIDTH * (cluster + 1) + 1] / size(cluster);
  }
}
