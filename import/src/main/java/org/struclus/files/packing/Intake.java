package org.struclus.files.packing;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.struclus.files.UnreadableFileException;

/**
 * Counts what one import reads and unpacks. All layers and members share the limits, since limits
 * for each would multiply.
 *
 * <p>It also remembers the failure that ends the import. Libraries wrap what their input throws, so
 * a lost connection or a cancelled job would otherwise pass for a damaged member.
 */
public final class Intake {
  public static final int MAX_MEMBERS = 1_000_000;
  public static final int MAX_DEPTH = 6;

  private static final long MAX_BYTES = 1L << 40;
  private static final long FREE_BYTES = 256L << 20;
  private static final int MAX_RATIO = 200;
  private static final long MAX_MEMORY = 1L << 30;

  private final Runnable cancellation;
  private long packed;
  private long unpacked;
  private long members;
  private long memory = Math.min(MAX_MEMORY, Runtime.getRuntime().maxMemory() / 3);
  private @Nullable Exception failure;

  public Intake(Runnable cancellation) {
    this.cancellation = cancellation;
  }

  /** Returns the bytes of a file as it was given, counted. */
  public InputStream given(InputStream file) {
    return new RelayStream(file) {
      @Override
      public int read(byte[] buffer, int offset, int length) throws IOException {
        rethrowFailure();
        try {
          int count = in.read(buffer, offset, length);
          packed += Math.max(count, 0);
          return count;
        } catch (IOException | RuntimeException e) {
          failure = e;
          throw e;
        }
      }
    };
  }

  /** Counts bytes that unpacking has made. */
  public void unpacked(long bytes) throws IOException {
    unpacked += bytes;
    foresee(0);
  }

  /** Fails now if unpacking so many more bytes would fail. */
  public void foresee(long bytes) throws IOException {
    try {
      cancellation.run();
    } catch (RuntimeException e) {
      failure = e;
      throw e;
    }
    if (unpacked + bytes > FREE_BYTES && (unpacked + bytes) / MAX_RATIO > packed) {
      throw fatal(
          "it unpacks to more than 256 MiB and %d times its size; if that is right, unpack it first"
              .formatted(MAX_RATIO));
    } else if (unpacked + bytes > MAX_BYTES) {
      throw fatal("it unpacks to more than 1 TiB; split it");
    }
  }

  /** Counts a member of an archive or a folder. */
  public void member() throws IOException {
    foresee(0);
    if (++members > MAX_MEMBERS) {
      throw fatal("it holds more than " + MAX_MEMBERS + " files; split it");
    }
  }

  /** Returns the bytes of heap that are left for what cannot be streamed. */
  public long memory() {
    return memory;
  }

  /** Takes from {@link #memory}, or gives back if negative. */
  public void hold(long bytes) {
    memory -= bytes;
  }

  /** Returns the refusal of something that needs more than {@link #memory}. */
  public UnreadableFileException tooLarge(String what, String remedy) {
    return fatal(
        "%s would take more than %d MiB of memory; %s, or give Java a larger heap"
            .formatted(what, memory >> 20, remedy));
  }

  /** Returns a refusal that ends the import, and not only the member in which it was met. */
  public UnreadableFileException fatal(String reason) {
    UnreadableFileException refusal = new UnreadableFileException(reason);
    failure = refusal;
    return refusal;
  }

  /** Throws what has ended the import, if anything has. */
  public void rethrowFailure() throws IOException {
    if (failure instanceof IOException e) {
      throw e;
    } else if (failure instanceof RuntimeException e) {
      throw e;
    }
  }

  /** Explains what a library threw while it read data of this kind, such as "zip". */
  public UnreadableFileException damaged(String kind, Exception thrown) throws IOException {
    rethrowFailure();
    for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
      if (cause instanceof UnreadableFileException explained) {
        return explained;
      }
    }
    return new UnreadableFileException("its " + kind + " data is damaged or cut short");
  }
}
