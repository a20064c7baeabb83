package org.struclus.files.text;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import org.struclus.files.UnreadableFileException;

/** Unpacks gzip data, up to a size and a ratio that no real file reaches. */
final class BoundedGzip extends GZIPInputStream {
  static final long MAX_BYTES = 1L << 40;
  static final long FREE_BYTES = 256L << 20;
  static final int MAX_RATIO = 200;

  private static final int MAX_EMPTY_MEMBERS = 500;
  private static final int BUFFER = 1 << 16;

  private int depth;
  private long packed;
  private long unpacked;

  BoundedGzip(InputStream bytes) throws IOException {
    super(new Pending(bytes), BUFFER);
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    // The JDK calls itself for each member that holds nothing, until the stack is full.
    if (++depth > MAX_EMPTY_MEMBERS) {
      throw new UnreadableFileException(
          "its gzip data has more than " + MAX_EMPTY_MEMBERS + " empty members in a row");
    }
    int count = super.read(buffer, offset, length);
    if (--depth > 0) {
      return count;
    }
    unpacked += Math.max(count, 0);
    if (unpacked > MAX_BYTES) {
      throw new UnreadableFileException("it unpacks to more than 1 TiB; split it");
    } else if (unpacked > FREE_BYTES && unpacked / MAX_RATIO > packed) {
      throw new UnreadableFileException(
          "it unpacks to more than 256 MiB and %d times its size; if that is right, unpack it first"
              .formatted(MAX_RATIO));
    }
    return count;
  }

  @Override
  protected void fill() throws IOException {
    super.fill();
    packed += len;
  }

  /**
   * The JDK looks for a further gzip member only if bytes are available at once, so over a network
   * it would drop the rest of a joined file in silence.
   */
  private static final class Pending extends FilterInputStream {
    Pending(InputStream bytes) {
      super(bytes);
    }

    @Override
    public int available() {
      return 1;
    }
  }
}
