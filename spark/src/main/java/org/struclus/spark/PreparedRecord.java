package org.struclus.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.struclus.graph.LabelledGraph;
import org.struclus.staging.Staging;

/**
 * A record on its way to its partition.
 *
 * @param source a hash of the structure as it was written, which tells a repeat of the record
 * @param graph null if there is a problem
 */
record PreparedRecord(Staging.Key key, long source, @Nullable LabelledGraph graph, String problem) {
  static final Comparator<PreparedRecord> ORDER =
      Comparator.comparing(PreparedRecord::key, Staging.Key.ORDER)
          .thenComparingLong(PreparedRecord::source)
          .thenComparing(PreparedRecord::problem);

  static PreparedRecord unreadable(Staging.Key key, String reason) {
    return new PreparedRecord(key, 0, null, reason);
  }

  /** Returns what decides its partition, which is the same for all copies of a structure. */
  long lot() {
    return graph == null ? key.hashCode() : graph.key();
  }

  byte[] pack() {
    List<byte[]> texts =
        Stream.of(key.dataset(), key.id(), problem).map(text -> text.getBytes(UTF_8)).toList();
    int length = texts.stream().mapToInt(text -> Integer.BYTES + text.length).sum();
    ByteBuffer bytes =
        ByteBuffer.allocate(length + Long.BYTES + (graph == null ? 0 : graph.byteCount()));
    texts.forEach(text -> bytes.putInt(text.length).put(text));
    bytes.putLong(source);
    if (graph != null) {
      graph.writeTo(bytes);
    }
    return bytes.array();
  }

  static PreparedRecord unpack(byte[] packed) {
    ByteBuffer bytes = ByteBuffer.wrap(packed);
    Staging.Key key = new Staging.Key(text(bytes), text(bytes));
    String problem = text(bytes);
    long source = bytes.getLong();
    return new PreparedRecord(
        key, source, bytes.hasRemaining() ? LabelledGraph.readFrom(bytes) : null, problem);
  }

  private static String text(ByteBuffer bytes) {
    byte[] text = new byte[bytes.getInt()];
    bytes.get(text);
    return new String(text, UTF_8);
  }
}
