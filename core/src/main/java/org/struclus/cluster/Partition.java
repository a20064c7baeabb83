package org.struclus.cluster;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The state of a run: a model, and the totals of the items that are now in each of its clusters.
 * Moving on to the next partition changes the items, so only the newest is valid.
 */
final class Partition {
  // Per cluster, noise first: the members, and the sum of their sizes.
  private static final int WIDTH = 2;

  final Model model;
  private final Corpus corpus;
  private final long[] totals;
  // Whether every item is where the model would assign it.
  private final boolean settled;

  private Partition(Corpus corpus, Model model, long[] totals, boolean settled) {
    this.corpus = corpus;
    this.model = model;
    this.totals = totals;
    this.settled = settled;
  }

  /** Puts one item, whose patterns are already the next model's, into a cluster or the noise. */
  @FunctionalInterface
  interface Move extends Serializable {
    void apply(Item item, Scratch scratch);
  }

  /** Returns the partition of a corpus that has not been clustered yet. */
  static Partition allNoise(Corpus corpus, Parameters parameters) {
    Model empty = Model.of(parameters, List.of());
    return new Partition(corpus, empty, new long[0], false).assign(empty);
  }

  /** Assigns every item by the next model. One that no change concerns stays where it is. */
  Partition assign(Model next) {
    Changes changes = new Changes(settled ? model.clusters() : List.of(), next);
    return move(
        next,
        (item, scratch) -> {
          if (changes.concern(item, next, scratch)) {
            Rule.assign(next, item, scratch);
          }
        },
        true);
  }

  Partition move(Model next, Move move) {
    return move(next, move, false);
  }

  private Partition move(Model next, Move move, boolean settles) {
    Revision revision =
        corpus.tasks(1, (task, scratch) -> new Revision(model, next, scratch.asTasks())).get(0);
    long[] sums =
        corpus.pass(
            WIDTH * (next.clusters().size() + 1),
            (item, counters, scratch) -> {
              revision.apply(item, scratch);
              move.apply(item, scratch);
              counters[WIDTH * (item.cluster + 1)] += item.copies;
              counters[WIDTH * (item.cluster + 1) + 1] += (long) item.copies * item.size;
            });
    return new Partition(corpus, next, sums, settles);
  }

  List<Cluster> clusters() {
    return model.clusters();
  }

  int clusterCount() {
    return model.clusters().size();
  }

  /** Returns the number of members of a cluster, or of the noise. */
  long size(int cluster) {
    return totals[WIDTH * (cluster + 1)];
  }

  /** Returns the number of graphs, noise included. */
  long total() {
    return IntStream.range(Assignment.NOISE, clusterCount()).mapToLong(this::size).sum();
  }

  double meanGraphSize(int cluster) {
    return (double) totals[WIDTH * (cluster + 1) + 1] / size(cluster);
  }
}
