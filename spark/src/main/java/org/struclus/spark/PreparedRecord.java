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
 * A record, or a remark on one, on its way to its partition.
 *
 * @param key for a problem, the name under which it is listed
 * @param graph null unless it is a member
 */
record PreparedRecord(Kind kind, Staging.Key key, @Nullable LabelledGraph graph, String problem) {
  /** Each record is one of the first three. One that got another id is also reported as that. */
  enum Kind {
    MEMBER,
    DUPLICATE,
    SKIPPED,
    RENAMED
  }

  private static final List<Kind> KINDS = List.of(Kind.values());

  static final Comparator<PreparedRecord> ORDER =
      Comparator.comparing(PreparedRecord::key, Staging.Key.ORDER)
          .thenComparing(PreparedRecord::kind)
          .thenComparingLong(PreparedRecord::lot)
          .thenComparing(PreparedRecord::problem);

  static PreparedRecord member(Staging.Key key, LabelledGraph graph) {
    return new PreparedRecord(Kind.MEMBER, key, graph, "");
  }

  static PreparedRecord duplicate(Staging.Key key) {
    return new PreparedRecord(Kind.DUPLICATE, key, null, "");
  }

  static PreparedRecord skipped(Staging.Key key, String reason) {
    return new PreparedRecord(Kind.SKIPPED, key, null, reason);
  }

  static PreparedRecord renamed(Staging.Key key, String remark) {
    return new PreparedRecord(Kind.RENAMED, key, null, remark);
  }

  /** Returns what decides its partition, which is the same for all copies of a structure. */
  long lot() {
    return graph == null ? key.hashCode() : graph.key();
  }

  byte[] pack() {
    List<byte[]> texts =
        Stream.of(key.dataset(), key.id(), problem).map(text -> text.getBytes(UTF_8)).toList();
    int length = texts.stream().mapToInt(text -> Integer.BYTES + text.length).sum();
    ByteBuffer bytes = ByteBuffer.allocate(length + 1 + (graph == null ? 0 : graph.byteCount()));
    texts.forEach(text -> bytes.putInt(text.length).put(text));
    bytes.put((byte) KINDS.indexOf(kind));
    if (graph != null) {
      graph.writeTo(bytes);
    }
    return bytes.array();
  }

  static PreparedRecord unpack(byte[] packed) {
    ByteBuffer bytes = ByteBuffer.wrap(packed);
    Staging.Key key = new Staging.Key(text(bytes), text(bytes));
    String problem = text(bytes);
    Kind kind = KINDS.get(bytes.get());
    return new PreparedRecord(
        kind, key, bytes.hasRemaining() ? LabelledGraph.readFrom(bytes) : null, problem);
  }

  private static String text(ByteBuffer bytes) {
    byte[] text = new byte[bytes.getInt()];
    bytes.get(text);
    return new String(text, UTF_8);
  }
}
