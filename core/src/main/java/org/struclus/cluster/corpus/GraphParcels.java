package org.struclus.cluster.corpus;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Packs items, in the order of samples, to travel between machines. Java's serialisation would take
 * longer than the work on them. Each item starts with its length and its sample key, so that
 * parcels merge without being unpacked.
 */
public final class GraphParcels {
  private GraphParcels() {}

  public static byte[] pack(List<DistinctGraph> items, Corpus.Reads reads) {
    ByteBuffer parcel =
        ByteBuffer.allocate(items.stream().mapToInt(item -> length(item, reads)).sum());
    items.forEach(item -> item.writeTo(parcel.putInt(length(item, reads)), reads));
    return parcel.array();
  }

  public static List<DistinctGraph> unpack(byte[] bytes) {
    List<DistinctGraph> items = new ArrayList<>();
    for (ByteBuffer parcel = ByteBuffer.wrap(bytes); parcel.hasRemaining(); ) {
      parcel.getInt();
      items.add(new DistinctGraph(parcel));
    }
    return items;
  }

  /** Returns the first {@code limit} items of two parcels. */
  public static byte[] merge(byte[] one, byte[] other, int limit) {
    ByteBuffer a = ByteBuffer.wrap(one);
    ByteBuffer b = ByteBuffer.wrap(other);
    ByteBuffer merged = ByteBuffer.allocate(one.length + other.length);
    for (int count = 0; count < limit && (a.hasRemaining() || b.hasRemaining()); count++) {
      ByteBuffer first =
          !b.hasRemaining() || (a.hasRemaining() && sampleKey(a) <= sampleKey(b)) ? a : b;
      int length = first.getInt(first.position());
      merged.put(first.slice(first.position(), length));
      first.position(first.position() + length);
    }
    return merged.hasRemaining()
        ? Arrays.copyOf(merged.array(), merged.position())
        : merged.array();
  }

  private static int length(DistinctGraph item, Corpus.Reads reads) {
    return Integer.BYTES + item.byteCount(reads);
  }

  private static long sampleKey(ByteBuffer parcel) {
    return parcel.getLong(parcel.position() + Integer.BYTES);
  }
}
