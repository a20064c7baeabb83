package org.struclus.cluster;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Comparator;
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
  // In place of a graph that did not travel with its item.
  private static final LabelledGraph LEFT_BEHIND = LabelledGraph.builder().build();

  final LabelledGraph graph;
  // The graph's size, which spares most passes the trip to the graph.
  final int size;
  final long lot;
  int copies = 1;
  int cluster = Assignment.NOISE;
  int representative;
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
    size = bytes.getInt();
    copies = bytes.getInt();
    cluster = bytes.getInt();
    representative = bytes.getInt();
    contained = new int[bytes.getInt()];
    Arrays.setAll(contained, i -> bytes.getInt());
    int featureCount = bytes.getInt();
    if (featureCount >= 0) {
      char[] read = new char[featureCount];
      bytes.asCharBuffer().get(read);
      bytes.position(bytes.position() + Character.BYTES * featureCount);
      features = read;
    }
    graph = bytes.get() == 0 ? LEFT_BEHIND : LabelledGraph.readFrom(bytes);
  }

  /** Writes {@link #byteCount} bytes, the lot first. */
  void writeTo(ByteBuffer bytes, Corpus.Reads reads) {
    bytes.putLong(lot).putInt(size).putInt(copies).putInt(cluster).putInt(representative);
    bytes.putInt(contained.length);
    for (int pattern : contained) {
      bytes.putInt(pattern);
    }
    char[] sent = featuresFor(reads);
    bytes.putInt(sent == null ? -1 : sent.length);
    if (sent != null) {
      bytes.asCharBuffer().put(sent);
      bytes.position(bytes.position() + Character.BYTES * sent.length);
    }
    bytes.put((byte) (reads == Corpus.Reads.ALL ? 1 : 0));
    if (reads == Corpus.Reads.ALL) {
      graph.writeTo(bytes);
    }
  }

  int byteCount(Corpus.Reads reads) {
    char[] sent = featuresFor(reads);
    return Long.BYTES
        + Integer.BYTES * (6 + contained.length)
        + (sent == null ? 0 : Character.BYTES * sent.length)
        + 1
        + (reads == Corpus.Reads.ALL ? graph.byteCount() : 0);
  }

  /** Returns an item without the loop's state that shares all else with this one. */
  Item standIn() {
    Item item = new Item(this, graph, features);
    item.screen = screen;
    return item;
  }

  static Item of(LabelledGraph graph, Parameters parameters) {
    Item item = new Item(parameters.prepare(graph), parameters.get(Parameter.RANDOM_SEED));
    // Now, the graph is in the cache and all workers are at hand.
    if (parameters.preset() == Preset.STANDARD) {
      item.features = Features.withSharp(item.graph);
    } else {
      item.screen = Screen.ofGraph(item.graph);
    }
    return item;
  }

  /** Wraps a canonical graph that is to be assigned by a model. */
  static Item forModel(LabelledGraph graph, Model model) {
    Item item = new Item(graph, 0);
    if (model.hasBars()) {
      item.features = Features.withSharp(graph);
    }
    return item;
  }

  boolean isCoveredBy(int patternSize, double minCoverage) {
    return (double) patternSize / size >= minCoverage;
  }

  char[] features() {
    char[] known = features;
    if (known == null) {
      if (graph.size() != size) {
        throw new IllegalStateException("This task did not say that it reads features.");
      }
      known = Features.of(graph);
      features = known;
    }
    return known;
  }

  // Known features travel beside the graph too: they are dear to find.
  private char @Nullable [] featuresFor(Corpus.Reads reads) {
    return switch (reads) {
      case STATE -> null;
      case STATE_AND_FEATURES -> features();
      case ALL -> features;
    };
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
