package org.struclus.cluster;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.struclus.graph.Features;
import org.struclus.graph.LabelledGraph;
import org.struclus.match.Pattern;
import org.struclus.neighbours.FeatureTable;

/**
 * A group of similar items, indexed for one thread's work on it. Members are given as ascending
 * positions in the block, so every prefix of them is a sample.
 */
final class Block {
  final List<Item> items;
  final FeatureTable features;
  final Scratch scratch;
  private final Background own;
  private final Background elsewhere;
  // The items of the background that are not in this block.
  private final BitSet foreign = new BitSet();
  // How many of the sample at hand have each feature. It is all zeros between uses.
  private final int[] counts;

  /** Indexes items, given a sample of all the data. */
  Block(List<Item> items, Background background, Scratch scratch) {
    this.items = items;
    this.scratch = scratch;
    features = new FeatureTable(items.stream().map(Item::features).toList());
    own = new Background(items, items.size(), scratch.matcher);
    elsewhere = background;
    for (int i = 0; i < background.items.size(); i++) {
      foreign.set(
          i, Collections.binarySearch(items, background.items.get(i), Item.SAMPLE_ORDER) < 0);
    }
    counts = new int[features.featureCount()];
  }

  /** Returns how many graphs there are in all blocks. */
  long population() {
    return elsewhere.population;
  }

  LabelledGraph graph(int position) {
    return items.get(position).graph;
  }

  /** Estimates how many graphs of all the data contain a pattern and are not among the members. */
  double outsiders(Pattern pattern, BitSet members) {
    double near = own.count(pattern, position -> !members.get(position), scratch);
    if (foreign.isEmpty()) {
      return near;
    }
    double weight = (double) (population() - items.size()) / foreign.cardinality();
    return near + weight * elsewhere.count(pattern, foreign::get, scratch);
  }

  /**
   * Picks the graph that is most like the rest of a sample.
   *
   * @return the graph, and for each vertex how much its surroundings set the sample apart
   */
  Guide guide(int[] sample) {
    for (int position : sample) {
      for (int feature : features.row(position)) {
        counts[feature]++;
      }
    }
    int best = sample[0];
    double bestScore = 0;
    for (int position : sample) {
      double shared = 0;
      for (int feature : features.row(position)) {
        shared += counts[feature];
      }
      double score = shared / Math.sqrt(features.row(position).length);
      if (score > bestScore) {
        best = position;
        bestScore = score;
      }
    }
    Guide guide = new Guide(best, graph(best).vertexCount());
    int[] byVertex = Features.byVertex(graph(best));
    for (int i = 0; i < byVertex.length; i++) {
      int feature = features.numberOf(byVertex[i]);
      double inside = (double) counts[feature] / sample.length;
      double rarity = StrictMath.log((items.size() + 1.0) / features.frequency(feature));
      guide.appeal[i % guide.appeal.length] += inside * inside * inside * rarity;
    }
    for (int position : sample) {
      for (int feature : features.row(position)) {
        counts[feature] = 0;
      }
    }
    return guide;
  }

  static final class Guide {
    final int position;
    final double[] appeal;

    boolean hasAppeal() {
      return Arrays.stream(appeal).anyMatch(value -> value > 0);
    }

    private Guide(int position, int vertices) {
      this.position = position;
      this.appeal = new double[vertices];
    }
  }
}
