package org.struclus.files.packing;

import java.io.IOException;
import java.io.InputStream;

/** Passes on another stream. Skipping and single bytes also go through the one method to write. */
public abstract class RelayStream extends InputStream {
  protected final InputStream in;
  private final byte[] one = new byte[1];

  protected RelayStream(InputStream in) {
    this.in = in;
  }

  @Override
  public abstract int read(byte[] buffer, int offset, int length) throws IOException;

  @Override
  public int read() throws IOException {
    return readNBytes(one, 0, 1) < 1 ? -1 : Byte.toUnsignedInt(one[0]);
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
