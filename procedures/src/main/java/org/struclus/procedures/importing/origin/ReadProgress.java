package org.struclus.procedures.importing.origin;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.struclus.procedures.runtime.JobProgress;

/** Follows how far an import has come, and lets it be cancelled while it reads. For one thread. */
public final class ReadProgress {
  private final Runnable cancellation;
  private long size = -1;
  private long position;

  public ReadProgress(Runnable cancellation) {
    this.cancellation = cancellation;
  }

  void checkCancelled() {
    cancellation.run();
  }

  /** Sets how many bytes there are. It is negative if that is not known. */
  void expect(long bytes) {
    size = bytes;
  }

  /** Returns the same bytes, counted as they are read. */
  InputStream watch(InputStream bytes) {
    return new FilterInputStream(bytes) {
      @Override
      public int read() throws IOException {
        int value = in.read();
        position += value < 0 ? 0 : 1;
        return value;
      }

      @Override
      public int read(byte[] buffer, int offset, int length) throws IOException {
        checkCancelled();
        int count = in.read(buffer, offset, length);
        position += Math.max(0, count);
        return count;
      }
    };
  }

  public void report(JobProgress progress, long records) {
    progress.count(Math.min(position, size), size, describe(records));
  }

  private String describe(long records) {
    if (size <= 0) {
      return "imported " + records + " records";
    }
    long done = Math.min(position, size);
    return "imported "
        + done
        + " of "
        + size
        + " bytes ("
        + 100 * done / size
        + "%), "
        + records
        + " records";
  }
}
