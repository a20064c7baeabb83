package org.struclus.graph;

import java.io.Serializable;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.struclus.annotation.Internal;

/**
 * An immutable, simple, undirected graph with integer labels on its vertices and edges.
 *
 * <p>Each edge is held as two <em>arcs</em>, one from either end. The arcs of a vertex are numbered
 * from {@link #firstArc} up to {@link #endArc}, in the order of their targets.
 *
 * <p>An edge can carry a <em>ring mark</em>. Matching treats the mark as part of the label, so that
 * in marked graphs a ring edge matches only ring edges. A pattern keeps the marks of the graph it
 * was cut from, even where it holds only part of the ring.
 */
public final class LabelledGraph implements Serializable {
  /** The largest label of a vertex or an edge. Labels count from 0. */
  public static final int MAX_LABEL = 0x7FFF;

  /** The most vertices, and the most edges, that one graph may have. */
  public static final int MAX_SIZE = 0x7FFF;

  /** The bit of {@link #arcKind} that holds the ring mark. */
  public static final int RING_MARK = 0x8000;

  private static final long serialVersionUID = 1;

  // One array, so that reading a graph costs one trip to memory. First the arcs, each with its kind
  // in the high half and its target in the low half. Then two ints for each vertex: its label and
  // first arc, packed in the same way, and its surroundings. Last, the end of the last vertex's
  // arcs.
  private final int[] data;
  private final int arcCount;
  private final int vertexCount;
  private final boolean canonical;
  // Whether the marks are known to be on exactly the edges that lie on a cycle.
  private final boolean ringsMarked;
  // Threads that race to cache it store the same value.
  private transient int hash;

  private LabelledGraph(int[] data, int arcCount, boolean canonical, boolean ringsMarked) {
    this.data = data;
    this.arcCount = arcCount;
    this.vertexCount = (data.length - arcCount) / 2;
    this.canonical = canonical;
    this.ringsMarked = ringsMarked;
  }

  /** Takes over data that lack only the surroundings. */
  static LabelledGraph of(int[] data, int arcCount, boolean ringsMarked) {
    LabelledGraph graph = new LabelledGraph(data, arcCount, false, ringsMarked);
    for (int v = 0; v < graph.vertexCount; v++) {
      data[arcCount + 2 * v + 1] = graph.summarise(v);
    }
    return graph;
  }

  /** Starts an empty graph. */
  public static GraphBuilder builder() {
    return new GraphBuilder();
  }

  public int vertexCount() {
    return vertexCount;
  }

  public int edgeCount() {
    return arcCount / 2;
  }

  /** Returns vertices plus edges, the size by which coverage is measured. */
  public int size() {
    return vertexCount + arcCount / 2;
  }

  public int label(int vertex) {
    return data[arcCount + 2 * vertex] >>> 16;
  }

  /** Returns whether all vertices have the same label. */
  @Internal
  public boolean hasOneLabel() {
    return IntStream.range(0, vertexCount).allMatch(v -> label(v) == label(0));
  }

  public int degree(int vertex) {
    return endArc(vertex) - firstArc(vertex);
  }

  public int firstArc(int vertex) {
    return data[arcCount + 2 * vertex] & 0xFFFF;
  }

  /** Returns one more than the vertex's last arc. */
  public int endArc(int vertex) {
    return firstArc(vertex + 1);
  }

  public int target(int arc) {
    return data[arc] & 0xFFFF;
  }

  /** Returns the edge's label, without its ring mark. */
  public int arcLabel(int arc) {
    return arcKind(arc) & MAX_LABEL;
  }

  public boolean hasRingMark(int arc) {
    return data[arc] < 0;
  }

  /** Returns the edge's label together with its {@link #RING_MARK}: what a match must preserve. */
  public int arcKind(int arc) {
    return data[arc] >>> 16;
  }

  /** Returns the arc between two vertices, or -1 if they are not adjacent. */
  public int arc(int from, int to) {
    for (int arc = firstArc(from), end = endArc(from); arc < end; arc++) {
      if (target(arc) == to) {
        return arc;
      }
    }
    return -1;
  }

  /**
   * Returns a bit set that sums up a vertex's edges and neighbours. A vertex can only be matched to
   * one that has all its bits.
   */
  public int surroundings(int vertex) {
    return data[arcCount + 2 * vertex + 1];
  }

  /** Returns this graph with marks on exactly the edges that lie on a cycle, or on none. */
  public LabelledGraph withRingMarks(boolean marked) {
    if (marked && ringsMarked) {
      return this;
    }
    boolean[] onCycle = marked ? Cycles.arcsOnCycles(this) : new boolean[arcCount];
    int[] changed = data.clone();
    for (int arc = 0; arc < arcCount; arc++) {
      changed[arc] = (data[arc] & ~(RING_MARK << 16)) | (onCycle[arc] ? RING_MARK << 16 : 0);
    }
    return Arrays.equals(data, changed) ? this : of(changed, arcCount, marked);
  }

  /** Returns an equal graph in new memory. Graphs copied one after another lie side by side. */
  public LabelledGraph copy() {
    return new LabelledGraph(data.clone(), arcCount, canonical, ringsMarked);
  }

  /** Returns how many bytes {@link #writeTo} writes. */
  public int byteCount() {
    return Integer.BYTES * (2 + data.length) + 1;
  }

  /**
   * Writes the graph as it lies in memory, for another JVM of the same build. Do not store that.
   */
  public void writeTo(ByteBuffer bytes) {
    bytes.putInt(data.length).asIntBuffer().put(data);
    bytes.position(bytes.position() + Integer.BYTES * data.length);
    bytes.putInt(arcCount).put((byte) ((canonical ? 1 : 0) | (ringsMarked ? 2 : 0)));
  }

  /** Reads what {@link #writeTo} wrote, and checks nothing. */
  public static LabelledGraph readFrom(ByteBuffer bytes) {
    int[] data = new int[bytes.getInt()];
    bytes.asIntBuffer().get(data);
    int arcCount = bytes.position(bytes.position() + Integer.BYTES * data.length).getInt();
    byte flags = bytes.get();
    return new LabelledGraph(data, arcCount, (flags & 1) != 0, (flags & 2) != 0);
  }

  /** Returns this graph with its vertices in an order that follows from its structure alone. */
  public LabelledGraph canonical() {
    return canonical ? this : renumbered(CanonicalOrder.positions(this));
  }

  /** Returns a hash of the {@link #canonical} graph, the same for isomorphic graphs. */
  public long key() {
    int[] ordered = canonical().data;
    long key = Hashing.mix(vertexCount, arcCount);
    for (int i = 1; i < ordered.length; i += 2) {
      key = Hashing.mix(key, (long) ordered[i - 1] << 32 ^ ordered[i]);
    }
    return key;
  }

  /** Compares vertex by vertex. Compare {@link #canonical} graphs to test for isomorphism. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LabelledGraph that
        && arcCount == that.arcCount
        && Arrays.equals(data, that.data);
  }

  @Override
  public int hashCode() {
    int known = hash;
    if (known == 0) {
      known = Arrays.hashCode(data);
      hash = known;
    }
    return known;
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (int v = 0; v < vertexCount; v++) {
      text.append(v == 0 ? "" : " ").append(v).append(':').append(label(v));
      for (int arc = firstArc(v); arc < endArc(v) && target(arc) < v; arc++) {
        text.append('(').append(arcLabel(arc)).append(hasRingMark(arc) ? '@' : '-');
        text.append(target(arc)).append(')');
      }
    }
    return text.toString();
  }

  private LabelledGraph renumbered(int[] positions) {
    int[] vertexAt = new int[vertexCount];
    for (int v = 0; v < vertexCount; v++) {
      vertexAt[positions[v]] = v;
    }
    int[] changed = new int[data.length];
    int[] nextArc = new int[vertexCount];
    for (int p = 0, first = 0; p < vertexCount; first += degree(vertexAt[p++])) {
      changed[arcCount + 2 * p] = label(vertexAt[p]) << 16 | first;
      changed[arcCount + 2 * p + 1] = surroundings(vertexAt[p]);
      nextArc[vertexAt[p]] = first;
    }
    changed[data.length - 1] = arcCount;
    for (int p = 0; p < vertexCount; p++) {
      for (int arc = firstArc(vertexAt[p]), end = endArc(vertexAt[p]); arc < end; arc++) {
        changed[nextArc[target(arc)]++] = arcKind(arc) << 16 | p;
      }
    }
    return new LabelledGraph(changed, arcCount, true, ringsMarked);
  }

  // Each neighbour takes the first free bit from its own on. As in a hash table with linear
  // probing, the bits taken do not depend on the order, and more neighbours only add bits.
  private int summarise(int vertex) {
    int bits = 0;
    for (int arc = firstArc(vertex), end = endArc(vertex); arc < end; arc++) {
      int slot = (int) (Hashing.mix(arcKind(arc), label(target(arc))) >>> 59);
      bits |= Integer.rotateLeft(Integer.lowestOneBit(~Integer.rotateRight(bits, slot)), slot);
    }
    return bits;
  }
}
