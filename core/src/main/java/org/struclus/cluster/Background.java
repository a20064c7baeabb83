package org.struclus.cluster;

import java.io.Serializable;
import java.util.List;
import java.util.function.Supplier;
import org.struclus.graph.LabelledGraph;
import org.struclus.match.GraphIndex;
import org.struclus.match.Pattern;

/** Items against which a pattern's specificity is judged. It is immutable. */
final class Background implements Serializable {
  private static final long serialVersionUID = 1;
  // Screening ends once so many items have passed. The items are in random order.
  private static final int SCREENED = 32;
  // So many of those are searched, and stand for the rest.
  private static final int SEARCHED = 8;

  final List<Item> items;
  final long population;
  private final LabelledGraph[] graphs;
  private final List<GraphIndex> indexes;

  /** Indexes items, which are a sample of a population of this size or the whole of it. */
  Background(List<Item> items, long population, Scratch scratch) {
    this.items = items;
    this.population = population;
    graphs = items.stream().map(item -> item.graph).toArray(LabelledGraph[]::new);
    List<LabelledGraph> all = List.of(graphs);
    int size = GraphIndex.CAPACITY;
    indexes =
        scratch.tasks(
            (all.size() + size - 1) / size,
            (i, own) ->
                new GraphIndex(
                    all.subList(i * size, Math.min(all.size(), (i + 1) * size)), own.matcher));
  }

  /** Returns an empty set of positions. */
  long[] newSet() {
    return new long[indexes.size() * GraphIndex.WORDS];
  }

  /** Returns what {@link #count} screens by, here or in any other background. */
  char[] query(LabelledGraph pattern, Scratch scratch) {
    return indexes.get(0).query(pattern, scratch.matcher);
  }

  /** Estimates how many items contain a pattern, other than those at a set of positions. */
  double count(char[] query, Supplier<Pattern> pattern, long[] excluded, Scratch scratch) {
    long[] left = new long[GraphIndex.WORDS];
    int screened = 0;
    int searched = 0;
    int hits = 0;
    int index = 0;
    for (; index < indexes.size() && screened < SCREENED; index++) {
      for (int word = 0; word < left.length; word++) {
        left[word] = ~excluded[index * left.length + word];
      }
      if (!indexes.get(index).narrow(query, left)) {
        continue;
      }
      for (int word = 0; word < left.length; word++) {
        screened += Long.bitCount(left[word]);
        for (long rest = left[word]; rest != 0 && searched < SEARCHED; rest &= rest - 1) {
          int g = (index * left.length + word) * Long.SIZE + Long.numberOfTrailingZeros(rest);
          hits += scratch.matcher.contains(graphs[g], pattern.get()) ? 1 : 0;
          searched++;
        }
      }
    }
    double read = Math.min(1, (double) index * GraphIndex.CAPACITY / graphs.length);
    return hits == 0 ? 0 : hits * ((double) screened / searched) / read;
  }
}
