package org.struclus.files.packing;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.tukaani.xz.MemoryLimitException;
import org.tukaani.xz.XZInputStream;

/** The ways in which a single file is packed. Joined streams of one kind are one file. */
public enum Compression {
  GZIP("\\x1f\\x8b"),
  BZIP2("BZh[1-9](1AY|\\x17rE)"),
  XZ("\\xfd7zXZ");

  private static final int BUFFER = 1 << 16;
  private static final int TRIAL_BYTES = 1 << 18;

  private final Pattern signature;

  Compression(String signature) {
    this.signature = Pattern.compile(signature);
  }

  public static Optional<Compression> of(Peeked bytes) {
    String start = bytes.start();
    return Stream.of(values()).filter(it -> it.signature.matcher(start).lookingAt()).findFirst();
  }

  /**
   * Returns the unpacked bytes.
   *
   * @param depth the layers of packing around this one
   */
  public InputStream unpack(InputStream packed, int depth, Intake intake) throws IOException {
    String kind = name().toLowerCase(Locale.ROOT);
    try {
      // One gzip expands a thousandfold at most, but the rest can put hours of work in a kilobyte.
      InputStream bytes = this == GZIP && depth == 0 ? packed : tried(packed, intake);
      return new UnpackedStream(decoder(bytes, intake), kind, true, intake);
    } catch (IOException | RuntimeException e) {
      throw intake.damaged(kind, e);
    }
  }

  /** Unpacks the start for nothing, so that a bomb is refused before its records are stored. */
  private InputStream tried(InputStream packed, Intake intake) throws IOException {
    Peeked bytes = new Peeked(packed, TRIAL_BYTES);
    byte[] buffer = new byte[BUFFER];
    try (InputStream trial = decoder(bytes.startAsStream(), intake)) {
      long total = 0;
      for (int count; (count = trial.read(buffer)) >= 0; ) {
        total += count;
        intake.foresee(total);
      }
    } catch (IOException endOfTheStart) {
      intake.rethrowFailure();
    }
    return bytes;
  }

  private InputStream decoder(InputStream packed, Intake intake) throws IOException {
    return switch (this) {
      case GZIP -> new JoinedGzip(packed);
      case BZIP2 -> new BZip2CompressorInputStream(new BufferedInputStream(packed, BUFFER), true);
      case XZ -> new BoundedXz(new BufferedInputStream(packed, BUFFER), intake);
    };
  }

  /** An xz file says how much memory its reader must take. */
  private static final class BoundedXz extends RelayStream {
    // What "xz -9" needs.
    private static final long MOST = 65L << 20;

    private final Intake intake;
    private long held;

    BoundedXz(InputStream packed, Intake intake) throws IOException {
      super(new XZInputStream(packed, (int) (allowance(intake) >> 10)));
      this.intake = intake;
      held = allowance(intake);
      intake.hold(held);
    }

    // A little is always left for what the file holds.
    private static long allowance(Intake intake) {
      return Math.max(intake.memory() / 2, Math.min(MOST, intake.memory() * 4 / 5));
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      try {
        return in.read(buffer, offset, length);
      } catch (MemoryLimitException e) {
        throw intake.fatal(
            "its xz data needs %d MiB of memory, and %d MiB are allowed; unpack it first, or give Java a larger heap"
                .formatted(e.getMemoryNeeded() >> 10, held >> 20));
      }
    }

    @Override
    public void close() throws IOException {
      intake.hold(-held);
      held = 0;
      super.close();
    }
  }
}
