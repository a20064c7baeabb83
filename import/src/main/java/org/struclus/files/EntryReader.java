package org.struclus.files;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.struclus.files.graphs.GspanReader;
import org.struclus.files.opening.FileOpener;
import org.struclus.files.opening.LocalFiles;
import org.struclus.files.sd.SdReader;
import org.struclus.files.table.TableLayout;
import org.struclus.files.table.TableReader;
import org.struclus.files.text.Lines;

/**
 * Streams the records of a file, in memory that does not grow with it. For one thread.
 *
 * <pre>{@code
 * try (EntryReader reader = EntryReader.open(Path.of("actives.xlsx"), ReadOptions.DETECT)) {
 *   for (Entry entry; (entry = reader.next()) != null; ) {
 *     System.out.println(entry);
 *   }
 * }
 * }</pre>
 */
public interface EntryReader extends Closeable {
  /**
   * Starts to read a local file, packed or not, a folder of files, or a TUDataset by its folder or
   * one of its files.
   *
   * @throws UnreadableFileException if the content is in no known format or lacks a named column
   */
  static EntryReader open(Path path, ReadOptions options) throws IOException {
    return open(path, options, FileAccess.UNRESTRICTED);
  }

  /** Likewise, under the caller's rules. */
  static EntryReader open(Path path, ReadOptions options, FileAccess access) throws IOException {
    return new FieldLimit(
        new LocalFiles(access).open(path.toAbsolutePath().normalize(), options),
        options.maxFields());
  }

  /** Starts to read. The reader owns the stream from here on, and closes it even if this fails. */
  static EntryReader open(InputStream bytes, ReadOptions options) throws IOException {
    return open(bytes, "", options, () -> {});
  }

  /** Likewise, for a file that has a name. The cancellation is run often, and stops by throwing. */
  static EntryReader open(
      InputStream bytes, String fileName, ReadOptions options, Runnable cancellation)
      throws IOException {
    return new FieldLimit(
        FileOpener.open(bytes, fileName, options, cancellation), options.maxFields());
  }

  /** Starts to read text that has been unpacked. */
  static EntryReader of(Lines lines, ReadOptions options) throws IOException {
    List<Lines.Line> head = lines.head();
    Format format = options.format() != null ? options.format() : FormatDetection.format(head);
    if (format == null) {
      return new TableReader(lines, TableLayout.find(head, options), options);
    }
    return switch (format) {
      case SMILES, CSV, TSV -> new TableReader(lines, TableLayout.find(head, options), options);
      case SDF, MOL -> new SdReader(lines, options);
      case GSPAN -> new GspanReader(lines);
      case TUDATASET ->
          throw new UnreadableFileException(
              "a TUDataset is a folder; name the folder, or its file that ends in _A.txt");
    };
  }

  /** Returns the next record, or null after the last. A bad one is an {@link Entry.Problem}. */
  @Nullable Entry next() throws IOException;
}
