package org.struclus.cluster.corpus;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import org.struclus.cluster.Assignment;
import org.struclus.graph.Features;
import org.struclus.graph.Hashing;
import org.struclus.graph.LabelledGraph;
import org.struclus.match.CtIndexScreen;

/**
 * One distinct structure of the data, or <em>item</em>, with the state that the loop keeps for it.
 */
public final class DistinctGraph implements Serializable {
  /** A random order that follows from the seed and the structures alone. Samples are prefixes. */
  public static final Comparator<DistinctGraph> SAMPLE_ORDER =
      Comparator.comparingLong(item -> item.sampleKey);

  private static final long serialVersionUID = 1;
  // In place of a graph that did not travel with its item.
  private static final LabelledGraph LEFT_BEHIND = LabelledGraph.builder().build();

  public final LabelledGraph graph;
  // The graph's size, which spares most passes the trip to the graph.
  public final int size;
  public final long sampleKey;
  public int copies = 1;
  public int cluster = Assignment.NOISE;
  public int representative;
  // The patterns of the current model's catalogue that the graph contains.
  public int[] contained = IntArrays.EMPTY_ARRAY;
  private volatile long @Nullable [] screen;
  private volatile char @Nullable [] features;

  /** Wraps a canonical graph. */
  public DistinctGraph(LabelledGraph graph, long seed) {
    this.graph = graph;
    this.size = graph.size();
    this.sampleKey = Hashing.mix(seed, graph.key());
  }

  private DistinctGraph(DistinctGraph original, LabelledGraph graph, char @Nullable [] features) {
    this.graph = graph;
    this.features = features;
    size = original.size;
    sampleKey = original.sampleKey;
    copies = original.copies;
  }

  /** Reads what {@link #writeTo} wrote. */
  DistinctGraph(ByteBuffer bytes) {
    sampleKey = bytes.getLong();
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

  /** Writes {@link #byteCount} bytes, the sample key first. */
  void writeTo(ByteBuffer bytes, Corpus.Reads reads) {
    bytes.putLong(sampleKey).putInt(size).putInt(copies).putInt(cluster).putInt(representative);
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
  public DistinctGraph standIn() {
    DistinctGraph item = new DistinctGraph(this, graph, features);
    item.screen = screen;
    return item;
  }

  /** Has {@link #features} include the {@link Features#withSharp sharp} ones. */
  public void useSharpFeatures() {
    features = Features.withSharp(graph);
  }

  public boolean isCoveredBy(int patternSize, double minCoverage) {
    return (double) patternSize / size >= minCoverage;
  }

  public char[] features() {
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

  public long[] screen() {
    long[] known = screen;
    if (known == null) {
      known = CtIndexScreen.ofGraph(graph);
      screen = known;
    }
    return known;
  }
}
