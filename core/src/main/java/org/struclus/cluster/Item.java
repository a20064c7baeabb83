package org.struclus.cluster;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.struclus.graph.Features;
import org.struclus.graph.Hashing;
import org.struclus.graph.LabelledGraph;
import org.struclus.match.Screen;

/** One distinct structure of the data, with the state that the loop keeps for it. */
final class Item implements Serializable {
  /** A random order that follows from the seed and the structures alone. Samples are prefixes. */
  static final Comparator<Item> SAMPLE_ORDER = Comparator.comparingLong(item -> item.lot);

  private static final long serialVersionUID = 1;

  final LabelledGraph graph;
  // The graph's size, which spares most passes the trip to the graph.
  final int size;
  final long lot;
  int copies = 1;
  int cluster = Assignment.NOISE;
  int representative;
  int block;
  // The patterns of the current model's catalogue that the graph contains.
  int[] contained = IntArrays.EMPTY_ARRAY;
  private transient volatile long @Nullable [] screen;
  private transient volatile char @Nullable [] features;

  /** Wraps a canonical graph. */
  Item(LabelledGraph graph, long seed) {
    this.graph = graph;
    this.size = graph.size();
    this.lot = Hashing.mix(seed, graph.key());
  }

  private Item(Item original) {
    graph = original.graph.copy();
    size = original.size;
    lot = original.lot;
    copies = original.copies;
    features = original.features().clone();
  }

  /**
   * Returns copies without the loop's state. They lie side by side in memory, whereas the originals
   * may be strewn over gigabytes, where every visit misses the processor's page cache.
   */
  static List<Item> gathered(List<Item> items) {
    return items.stream().map(Item::new).toList();
  }

  static Item of(LabelledGraph graph, Parameters parameters) {
    Item item = new Item(parameters.prepare(graph), parameters.get(Parameter.RANDOM_SEED));
    // Now, the graph is in the cache and all workers are at hand.
    item.features = parameters.preset() == Preset.STANDARD ? Features.of(item.graph) : null;
    return item;
  }

  boolean isCoveredBy(int patternSize, double minCoverage) {
    return (double) patternSize / size >= minCoverage;
  }

  char[] features() {
    char[] known = features;
    if (known == null) {
      known = Features.of(graph);
      features = known;
    }
    return known;
  }

  long[] screen() {
    long[] known = screen;
    if (known == null) {
      known = Screen.ofGraph(graph);
      screen = known;
    }
    return known;
  }
}
