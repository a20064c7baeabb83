package org.struclus.files.graphs;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.struclus.files.EntryReader;
import org.struclus.files.UnreadableFileException;

/**
 * Opens a TUDataset: the files {@code NAME_A.txt} and {@code NAME_graph_indicator.txt}, and those
 * with labels if they are there. The caller opens and unpacks every file, and so decides which may
 * be read.
 */
public final class TuDataset {
  static final String EDGES = "A";
  static final String INDICATOR = "graph_indicator";

  private static final Pattern FILE =
      Pattern.compile(
          "(.+)_(A|graph_indicator|(graph|node|edge)_(labels|attributes))\\.txt(\\.gz)?");

  /** The folder that holds the files. */
  @FunctionalInterface
  public interface Folder {
    /** Opens a file by its bare name, or returns null if there is none. May be asked twice. */
    @Nullable InputStream open(String fileName) throws IOException;
  }

  private TuDataset() {}

  /**
   * Starts to read. A graph's id is its number, and its label is the field {@code class}.
   *
   * @param name what the files' names start with, such as {@code MUTAG}; usually the folder's name
   */
  public static EntryReader open(String name, Folder folder) throws IOException {
    return TuReader.open(name, folder);
  }

  /** Tells whether the folder has a dataset of this name. */
  public static boolean exists(String name, Folder folder) throws IOException {
    try (InputStream indicator = part(name, INDICATOR, folder)) {
      return indicator != null;
    }
  }

  /** Returns {@code MUTAG} for {@code MUTAG_A.txt} or another of that dataset's files. */
  public static Optional<String> nameOf(String fileName) {
    Matcher file = FILE.matcher(fileName);
    return file.matches() ? Optional.of(file.group(1)) : Optional.empty();
  }

  /** Tells whether a folder itself holds a dataset. */
  public static boolean isIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.anyMatch(file -> isIndicator(String.valueOf(file.getFileName())));
    } catch (UncheckedIOException e) {
      throw new IOException(e);
    }
  }

  private static boolean isIndicator(String file) {
    return !file.startsWith(".")
        && file.contains("_" + INDICATOR + ".txt")
        && nameOf(file).isPresent();
  }

  /** Returns the name of the one dataset in a folder. */
  public static String nameIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return nameAmong(
          files
              .map(file -> String.valueOf(file.getFileName()))
              .filter(FILE.asMatchPredicate())
              .toList());
    } catch (UncheckedIOException e) {
      throw new IOException(e);
    }
  }

  static String nameAmong(Collection<String> fileNames) throws UnreadableFileException {
    List<String> names =
        fileNames.stream()
            .filter(TuDataset::isIndicator)
            .flatMap(file -> nameOf(file).stream())
            .distinct()
            .sorted()
            .toList();
    if (names.size() == 1) {
      return names.get(0);
    }
    throw new UnreadableFileException(
        names.isEmpty()
            ? "it is a folder, but no TUDataset: no file in it ends in _graph_indicator.txt"
            : "it holds the TUDatasets %s; name the file of one that ends in _A.txt"
                .formatted(String.join(" and ", names)));
  }

  static String fileName(String name, String part) {
    return name + "_" + part + ".txt";
  }

  static @Nullable InputStream part(String name, String part, Folder folder) throws IOException {
    InputStream plain = folder.open(fileName(name, part));
    return plain != null ? plain : folder.open(fileName(name, part) + ".gz");
  }
}
