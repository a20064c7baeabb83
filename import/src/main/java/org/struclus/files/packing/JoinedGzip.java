package org.struclus.files.packing;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import org.struclus.files.UnreadableFileException;

/** Unpacks gzip data, with all its members. */
final class JoinedGzip extends GZIPInputStream {
  private static final int MAX_EMPTY_MEMBERS = 500;
  private static final int BUFFER = 1 << 16;

  private int depth;

  JoinedGzip(InputStream bytes) throws IOException {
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
    depth--;
    return count;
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
