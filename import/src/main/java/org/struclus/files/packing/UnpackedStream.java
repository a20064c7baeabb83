package org.struclus.files.packing;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.struclus.files.UnreadableFileException;

/** What a library unpacks: counted, and with its failures put in the user's words. */
final class UnpackedStream extends RelayStream {
  private final String kind;
  private final Intake intake;
  private final boolean expands;
  private @Nullable UnreadableFileException damage;

  UnpackedStream(InputStream unpacking, String kind, boolean expands, Intake intake) {
    super(unpacking);
    this.kind = kind;
    this.expands = expands;
    this.intake = intake;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    if (damage != null) {
      throw damage;
    }
    try {
      int count = in.read(buffer, offset, length);
      intake.unpacked(expands ? Math.max(count, 0) : 0);
      return count;
    } catch (IOException | RuntimeException e) {
      damage = intake.damaged(kind, e);
      throw damage;
    }
  }
}
