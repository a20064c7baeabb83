package org.struclus.cluster;

import java.io.Serializable;
import java.util.List;

/** A model, and the totals of the items that are now in each of its clusters. */
final class Partition {
  // Per cluster, noise first: the members, and the sum of their sizes.
  private static final int WIDTH = 2;

  final Model model;
  private final long[] totals;

  private Partition(Model model, long[] totals) {
    this.model = model;
    this.totals = totals;
  }

  /** Changes one item's cluster. */
  @FunctionalInterface
  interface Move extends Serializable {
    void apply(Item item, Scratch scratch);
  }

  /** Assigns every item by the model. */
  static Partition assign(Corpus corpus, Model model) {
    return after(corpus, model, (item, scratch) -> model.rule().assign(item, scratch));
  }

  /** Moves every item into a cluster of the model, or into the noise. */
  static Partition after(Corpus corpus, Model model, Move move) {
    long[] totals =
        corpus.pass(
            WIDTH * (model.clusters().size() + 1),
            (item, counters, scratch) -> {
              move.apply(item, scratch);
              counters[WIDTH * (item.cluster + 1)] += item.copies;
              counters[WIDTH * (item.cluster + 1) + 1] += (long) item.copies * item.graph.size();
            });
    return new Partition(model, totals);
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

  double meanGraphSize(int cluster) {
    return (double) totals[WIDTH * (cluster + 1) + 1] / size(cluster);
  }
}
