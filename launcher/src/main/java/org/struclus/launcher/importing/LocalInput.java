package org.struclus.launcher.importing;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.struclus.files.Entry;
import org.struclus.files.EntryReader;
import org.struclus.files.FileAccess;
import org.struclus.files.ReadOptions;
import org.struclus.launcher.local.ProgressBar;

/** The records of a local path. Another thread may ask how far they have been read. */
public final class LocalInput implements EntryReader {
  private final AtomicLong records = new AtomicLong();
  private final AtomicLong bytes = new AtomicLong();
  private final EntryReader reader;
  private volatile long size;

  public LocalInput(Path path, ReadOptions options) throws IOException {
    FileAccess counting =
        new FileAccess() {
          @Override
          public InputStream open(Path file) throws IOException {
            return counted(Files.newInputStream(file));
          }

          @Override
          public void expect(long total) {
            size = total;
          }
        };
    reader = EntryReader.open(path, options, counting);
  }

  public ProgressBar.State state() {
    return new ProgressBar.State(
        size == 0 ? Double.NaN : bytes.doubleValue() / size, records + " records");
  }

  @Override
  public @Nullable Entry next() throws IOException {
    Entry entry = reader.next();
    if (entry != null) {
      records.incrementAndGet();
    }
    return entry;
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }

  private InputStream counted(InputStream file) {
    return new FilterInputStream(file) {
      @Override
      public int read(byte[] buffer, int offset, int length) throws IOException {
        int count = super.read(buffer, offset, length);
        bytes.addAndGet(Math.max(0, count));
        return count;
      }
    };
  }
}
