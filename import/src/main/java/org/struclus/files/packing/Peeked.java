package org.struclus.files.packing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.struclus.files.UnreadableFileException;

/** A stream whose first bytes can be looked at before it is read. */
public final class Peeked extends RelayStream {
  private static final int SAMPLE = 2048;

  private final byte[] first;
  private int size;
  private int position;

  public Peeked(InputStream bytes) throws IOException {
    this(bytes, SAMPLE);
  }

  Peeked(InputStream bytes, int most) throws IOException {
    super(bytes);
    first = new byte[most];
    try {
      for (int count; size < most && (count = bytes.read(first, size, most - size)) >= 0; ) {
        size += count;
      }
    } catch (UnreadableFileException e) {
      // What comes before the damage is still good, and the stream will fail there again.
      if (size == 0) {
        throw e;
      }
    }
  }

  /** Returns the first bytes, each as one character. */
  public String start() {
    return new String(first, 0, size, ISO_8859_1);
  }

  InputStream startAsStream() {
    return new ByteArrayInputStream(first, 0, size);
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    if (position == size) {
      return in.read(buffer, offset, length);
    }
    int count = Math.min(length, size - position);
    System.arraycopy(first, position, buffer, offset, count);
    position += count;
    return count;
  }
}
