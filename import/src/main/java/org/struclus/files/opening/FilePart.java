package org.struclus.files.opening;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.struclus.files.EntryReader;
import org.struclus.files.ReadOptions;

/**
 * Something with records inside a folder, an archive or a workbook.
 *
 * @param label how a problem names it, such as {@code sheet 'Actives'}
 */
record FilePart(String name, String label, Records records) {
  @FunctionalInterface
  interface Records {
    EntryReader open(ReadOptions options) throws IOException;
  }

  /** Each part can be read until the next is asked for. */
  interface Sequence extends Closeable {
    @Nullable FilePart next() throws IOException;
  }
}
