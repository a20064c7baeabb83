package org.struclus.cluster;

import java.util.List;
import java.util.function.Supplier;
import org.struclus.graph.LabelledGraph;
import org.struclus.match.Pattern;
import org.struclus.neighbours.FeatureTable;

/**
 * A group of similar items, indexed for the search for families. Members are given as ascending
 * positions in the block, so every prefix of them is a sample. Threads can share it.
 */
final class Block {
  final List<Item> items;
  final FeatureTable features;
  // How many graphs a group has been told apart from: those of all the data, unless the block
  // was cut out of its surroundings, which makes whatever fills it look isolated.
  final long horizon;
  private final Background own;
  private final Background elsewhere;
  // The items of the background that are in this block too.
  private final long[] shared;
  private final int foreignCount;

  /** Indexes items, given a sample of all the data. */
  Block(List<Item> given, Background background, boolean cut, Scratch scratch) {
    items = Item.gathered(given);
    features = new FeatureTable(items.stream().map(Item::features).toList());
    own = new Background(items, items.size(), scratch);
    elsewhere = background;
    horizon = cut ? items.size() : background.population;
    shared = background.newSet();
    int foreign = background.items.size();
    for (int i = 0, at = 0; i < background.items.size(); i++) {
      long lot = background.items.get(i).lot;
      while (at < items.size() - 1 && items.get(at).lot < lot) {
        at++;
      }
      if (items.get(at).lot == lot) {
        shared[i >>> 6] |= 1L << i;
        foreign--;
      }
    }
    foreignCount = foreign;
  }

  /** Returns how many graphs there are in all blocks. */
  long population() {
    return elsewhere.population;
  }

  LabelledGraph graph(int position) {
    return items.get(position).graph;
  }

  /** Returns positions in the form that {@link #outsiders} takes. */
  long[] setOf(int[] positions) {
    long[] set = own.newSet();
    for (int position : positions) {
      set[position >>> 6] |= 1L << position;
    }
    return set;
  }

  /**
   * Estimates how many graphs of all the data contain a pattern and are not among the members.
   *
   * @param enough a number beyond which any smaller estimate will do
   */
  double outsiders(
      LabelledGraph graph,
      Supplier<Pattern> pattern,
      long[] members,
      double enough,
      Scratch scratch) {
    char[] query = own.query(graph, scratch);
    double near = own.count(query, pattern, members, scratch);
    if (foreignCount == 0 || near > enough) {
      return near;
    }
    double weight = (double) (population() - items.size()) / foreignCount;
    return near + weight * elsewhere.count(query, pattern, shared, scratch);
  }
}
