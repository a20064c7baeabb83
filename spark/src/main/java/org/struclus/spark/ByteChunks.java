package org.struclus.spark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** Bytes in many arrays, because the model of a very large run exceeds the 2 GB of one. */
final class ByteChunks extends OutputStream {
  private static final int FULL = 1 << 20;

  private final List<byte[]> full = new ArrayList<>();
  private final ByteArrayOutputStream last = new ByteArrayOutputStream();

  @Override
  public void write(int oneByte) {
    last.write(oneByte);
  }

  @Override
  public void write(byte[] bytes, int from, int length) {
    last.write(bytes, from, length);
    if (last.size() >= FULL) {
      full.add(last.toByteArray());
      last.reset();
    }
  }

  byte[][] toArray() {
    return Stream.concat(full.stream(), Stream.of(last.toByteArray())).toArray(byte[][]::new);
  }

  static InputStream read(byte[][] chunks) {
    return new SequenceInputStream(
        Collections.enumeration(Stream.of(chunks).map(ByteArrayInputStream::new).toList()));
  }
}
