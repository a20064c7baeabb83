package org.struclus.files;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.struclus.files.graphs.GspanReader;
import org.struclus.files.graphs.TuDataset;
import org.struclus.files.sd.SdReader;
import org.struclus.files.table.TableLayout;
import org.struclus.files.table.TableReader;
import org.struclus.files.text.Lines;

/** Streams the records of a file, in memory that does not grow with it. For one thread. */
public interface EntryReader extends Closeable {
  /**
   * Starts to read. The reader owns the stream from here on, and closes it even if this fails.
   *
   * @throws UnreadableFileException if the content is in no known format or lacks a named column
   */
  static EntryReader open(InputStream bytes, ReadOptions options) throws IOException {
    try {
      return new FieldLimit(of(new Lines(bytes), options), options.maxFields());
    } catch (IOException | RuntimeException e) {
      bytes.close();
      throw e;
    }
  }

  /** Starts to read a local file, or a TUDataset by its folder or one of its files. */
  static EntryReader open(Path path, ReadOptions options) throws IOException {
    Path file = path.toAbsolutePath().normalize();
    if (Files.isDirectory(file)) {
      return TuDataset.open(TuDataset.nameIn(file), name -> openIfPresent(file.resolve(name)));
    }
    Optional<String> dataset = TuDataset.nameOf(String.valueOf(file.getFileName()));
    if (dataset.isPresent()
        && (options.format() == null || options.format() == Format.TUDATASET)
        && TuDataset.exists(dataset.get(), name -> openIfPresent(file.resolveSibling(name)))) {
      return TuDataset.open(dataset.get(), name -> openIfPresent(file.resolveSibling(name)));
    }
    return open(Files.newInputStream(file), options);
  }

  private static EntryReader of(Lines lines, ReadOptions options) throws IOException {
    List<Lines.Line> head = lines.head();
    Format format = options.format() != null ? options.format() : FormatDetection.format(head);
    if (format == null) {
      return new TableReader(lines, TableLayout.find(head, options), options.numberPrefix());
    }
    return switch (format) {
      case SMILES, CSV, TSV ->
          new TableReader(lines, TableLayout.find(head, options), options.numberPrefix());
      case SDF, MOL -> new SdReader(lines, options);
      case GSPAN -> new GspanReader(lines);
      case TUDATASET ->
          throw new UnreadableFileException(
              "a TUDataset is a folder; name the folder, or its file that ends in _A.txt");
    };
  }

  private static @Nullable InputStream openIfPresent(Path file) throws IOException {
    return Files.isRegularFile(file) ? Files.newInputStream(file) : null;
  }

  /** Returns the next record, or null after the last. A bad one is an {@link Entry.Problem}. */
  @Nullable Entry next() throws IOException;
}
