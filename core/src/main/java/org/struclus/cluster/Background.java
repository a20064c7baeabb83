package org.struclus.cluster;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;
import java.util.List;
import java.util.function.IntPredicate;
import org.struclus.graph.LabelledGraph;
import org.struclus.match.GraphIndex;
import org.struclus.match.Matcher;
import org.struclus.match.Pattern;

/** Items against which a pattern's specificity is judged. It is immutable. */
final class Background implements Serializable {
  private static final long serialVersionUID = 1;

  // So many of the items that pass the screen are searched, and stand for the rest.
  private static final int SEARCHED = 16;

  final List<Item> items;
  final long population;
  private final GraphIndex index;

  /** Indexes items, which are a sample of a population of this size or the whole of it. */
  Background(List<Item> items, long population, Matcher matcher) {
    this.items = items;
    this.population = population;
    index = new GraphIndex(items.stream().map(item -> item.graph).toList(), matcher);
  }

  /** Estimates how many of the items at the accepted positions contain a pattern. */
  double count(Pattern pattern, IntPredicate accepted, Scratch scratch) {
    IntArrayList found = scratch.found;
    index.candidates(pattern.graph(), scratch.matcher, found);
    int screened = 0;
    int hits = 0;
    for (int i = 0; i < found.size(); i++) {
      if (accepted.test(found.getInt(i)) && ++screened <= SEARCHED) {
        LabelledGraph graph = items.get(found.getInt(i)).graph;
        hits += scratch.matcher.contains(graph, pattern) ? 1 : 0;
      }
    }
    return hits * Math.max(1, (double) screened / SEARCHED);
  }
}
