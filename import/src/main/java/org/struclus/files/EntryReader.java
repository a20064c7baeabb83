package org.struclus.files;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Streams the records of a file, in memory that does not grow with it. For one thread. */
public interface EntryReader extends Closeable {
  /**
   * Starts to read. The reader owns the stream from here on, and closes it even if this fails.
   *
   * @throws UnreadableFileException if the content is in no known format or lacks a named column
   */
  static EntryReader open(InputStream bytes, ReadOptions options) throws IOException {
    try {
      Lines lines = new Lines(bytes);
      List<Lines.Line> head = lines.head();
      Format format = options.format() != null ? options.format() : Detection.format(head);
      return switch (format) {
        case SMILES -> new SmilesReader(lines, Columns.find(head, options));
        case GSPAN -> new GspanReader(lines);
      };
    } catch (IOException | RuntimeException e) {
      bytes.close();
      throw e;
    }
  }

  /** Returns the next record, or null after the last. A bad one is an {@link Entry.Problem}. */
  @Nullable Entry next() throws IOException;
}
