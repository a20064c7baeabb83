package org.struclus.cluster;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.util.Arrays;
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
  private volatile long @Nullable [] screen;
  private volatile char @Nullable [] features;

  /** Wraps a canonical graph. */
  Item(LabelledGraph graph, long seed) {
    this.graph = graph;
    this.size = graph.size();
    this.lot = Hashing.mix(seed, graph.key());
  }

  private Item(Item original, LabelledGraph graph, char @Nullable [] features) {
    this.graph = graph;
    this.features = features;
    size = original.size;
    lot = original.lot;
    copies = original.copies;
  }

  /** Reads what {@link #writeTo} wrote. */
  Item(ByteBuffer bytes) {
    lot = bytes.getLong();
    copies = bytes.getInt();
    cluster = bytes.getInt();
    representative = bytes.getInt();
    block = bytes.getInt();
    contained = new int[bytes.getInt()];
    Arrays.setAll(contained, i -> bytes.getInt());
    char[] read = new char[bytes.getInt()];
    bytes.asCharBuffer().get(read);
    bytes.position(bytes.position() + Character.BYTES * read.length);
    features = read.length == 0 ? null : read;
    graph = LabelledGraph.readFrom(bytes);
    size = graph.size();
  }

  /** Writes {@link #byteCount} bytes, the lot first. Features travel too: they are dear to find. */
  void writeTo(ByteBuffer bytes) {
    bytes.putLong(lot).putInt(copies).putInt(cluster).putInt(representative).putInt(block);
    bytes.putInt(contained.length);
    for (int pattern : contained) {
      bytes.putInt(pattern);
    }
    char[] known = knownFeatures();
    bytes.putInt(known.length).asCharBuffer().put(known);
    bytes.position(bytes.position() + Character.BYTES * known.length);
    graph.writeTo(bytes);
  }

  int byteCount() {
    return Long.BYTES
        + Integer.BYTES * (6 + contained.length)
        + Character.BYTES * knownFeatures().length
        + graph.byteCount();
  }

  /** Returns an item without the loop's state that shares all else with this one. */
  Item standIn() {
    Item item = new Item(this, graph, features);
    item.screen = screen;
    return item;
  }

  /**
   * Returns copies without the loop's state. They lie side by side in memory, whereas the originals
   * may be strewn over gigabytes, where every visit misses the processor's page cache.
   */
  static List<Item> gathered(List<Item> items) {
    return items.stream()
        .map(item -> new Item(item, item.graph.copy(), item.features().clone()))
        .toList();
  }

  static Item of(LabelledGraph graph, Parameters parameters) {
    Item item = new Item(parameters.prepare(graph), parameters.get(Parameter.RANDOM_SEED));
    // Now, the graph is in the cache and all workers are at hand.
    if (parameters.preset() == Preset.STANDARD) {
      item.features = Features.of(item.graph);
    } else {
      item.screen = Screen.ofGraph(item.graph);
    }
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

  private char[] knownFeatures() {
    char[] known = features;
    return known == null ? new char[0] : known;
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
