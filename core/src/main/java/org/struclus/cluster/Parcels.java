package org.struclus.cluster;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Packs items, in the order of samples, to travel between machines. Java's serialisation would take
 * longer than the work on them. Each item starts with its length and its lot, so that parcels merge
 * without being unpacked.
 */
final class Parcels {
  private Parcels() {}

  static byte[] pack(List<Item> items, Corpus.Reads reads) {
    ByteBuffer parcel =
        ByteBuffer.allocate(items.stream().mapToInt(item -> length(item, reads)).sum());
    items.forEach(item -> item.writeTo(parcel.putInt(length(item, reads)), reads));
    return parcel.array();
  }

  static List<Item> unpack(byte[] bytes) {
    List<Item> items = new ArrayList<>();
    for (ByteBuffer parcel = ByteBuffer.wrap(bytes); parcel.hasRemaining(); ) {
      parcel.getInt();
      items.add(new Item(parcel));
    }
    return items;
  }

  /** Returns the first {@code limit} items of two parcels. */
  static byte[] merge(byte[] one, byte[] other, int limit) {
    ByteBuffer a = ByteBuffer.wrap(one);
    ByteBuffer b = ByteBuffer.wrap(other);
    ByteBuffer merged = ByteBuffer.allocate(one.length + other.length);
    for (int count = 0; count < limit && (a.hasRemaining() || b.hasRemaining()); count++) {
      ByteBuffer first = !b.hasRemaining() || (a.hasRemaining() && lot(a) <= lot(b)) ? a : b;
      int length = first.getInt(first.position());
      merged.put(first.slice(first.position(), length));
      first.position(first.position() + length);
    }
    return merged.hasRemaining()
        ? Arrays.copyOf(merged.array(), merged.position())
        : merged.array();
  }

  private static int length(Item item, Corpus.Reads reads) {
    return Integer.BYTES + item.byteCount(reads);
  }

  private static long lot(ByteBuffer parcel) {
    return parcel.getLong(parcel.position() + Integer.BYTES);
  }
}
