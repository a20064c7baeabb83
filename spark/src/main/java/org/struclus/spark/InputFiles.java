package org.struclus.spark;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.SerializableConfiguration;
import org.apache.spark.util.TaskCompletionListener;
import org.struclus.chemistry.StructureException;
import org.struclus.files.Entry;
import org.struclus.files.EntryReader;
import org.struclus.files.ReadOptions;
import org.struclus.files.UnreadableFileException;
import org.struclus.files.opening.Litter;

/**
 * A file, or the files of a folder, on any of Hadoop's file systems. Text goes through the plugin's
 * own readers, one task for each file, so that both find the same columns, ids and bad records.
 */
final class InputFiles {
  private static final String PARQUET_MAGIC = "PAR1";

  private final SparkSession spark;
  private final Configuration hadoop;
  private final Path path;
  private final List<Path> files;
  private final List<Path> folders;

  InputFiles(SparkSession spark, String location) throws IOException {
    this.spark = spark;

    hadoop = spark.sparkContext().hadoopConfiguration();
    path = HadoopPaths.of(location);
    FileSystem system = path.getFileSystem(hadoop);
    if (!system.exists(path)) {
      throw new IllegalArgumentException("There is no file or folder '" + location + "'.");
    }
    boolean folder = system.getFileStatus(path).isDirectory();
    // As in Spark, names that start with a dot or an underscore are a folder's bookkeeping.
    List<FileStatus> listed =
        Stream.of(system.listStatus(path))
            .filter(it -> !folder || !isBookkeeping(it.getPath().getName()))
            .sorted()
            .toList();
    files = listed.stream().filter(it -> !it.isDirectory()).map(FileStatus::getPath).toList();
    folders = listed.stream().filter(FileStatus::isDirectory).map(FileStatus::getPath).toList();
    if (listed.isEmpty()) {
      throw new IllegalArgumentException("The folder '" + location + "' has no files.");
    }
  }

  private static boolean isBookkeeping(String name) {
    return name.startsWith("_") || Litter.is(name);
  }

  /** Returns Parquet as it is, and text as {@link RowPreparation#TEXT_ROW}. */
  Dataset<Row> read(SparkConfig config) throws IOException {
    return areParquet() ? spark.read().parquet(HadoopPaths.asGlob(path)) : text(config);
  }

  // A folder of folders is taken for a partitioned table.
  private boolean areParquet() throws IOException {
    if (files.isEmpty()) {
      return true;
    }
    try (InputStream in = HadoopPaths.open(files.get(0), hadoop)) {
      return new String(in.readNBytes(PARQUET_MAGIC.length()), US_ASCII).equals(PARQUET_MAGIC);
    }
  }

  private Dataset<Row> text(SparkConfig config) throws IOException {
    if (!config.molecules()) {
      throw new IllegalArgumentException("Spark reads plain graphs only from Parquet.");
    } else if (!folders.isEmpty()) {
      throw new IllegalArgumentException(
          "Spark does not read the subfolder '%s'. Move its files up, or pack them all with tar."
              .formatted(folders.get(0).getName()));
    }
    String smilesColumn = config.givenSmilesColumn();
    String idColumn = config.givenIdColumn();
    // What is wrong with a whole file is mostly wrong with the first, and is better said from here.
    reader(files.get(0), hadoop, new ReadOptions(null, smilesColumn, idColumn)).close();
    SerializableConfiguration shipped = new SerializableConfiguration(hadoop);
    boolean several = files.size() > 1;
    JavaRDD<Row> rows =
        JavaSparkContext.fromSparkContext(spark.sparkContext())
            .parallelize(files.stream().map(Path::toUri).toList(), files.size())
            .flatMap(
                uri -> {
                  Path file = new Path(uri);
                  // Each file counts its records from 1.
                  String prefix = several ? file.getName() + ":" : "";
                  ReadOptions options =
                      new ReadOptions(null, smilesColumn, idColumn).withNumberPrefix(prefix);
                  EntryReader reader = reader(file, shipped.value(), options);
                  TaskContext.get()
                      .addTaskCompletionListener((TaskCompletionListener) task -> close(reader));
                  return Stream.generate(() -> next(reader, file))
                      .takeWhile(Optional::isPresent)
                      .map(entry -> row(entry.orElseThrow(), prefix))
                      .iterator();
                });
    return spark.createDataFrame(rows, RowPreparation.TEXT_ROW);
  }

  private static Row row(Entry entry, String prefix) {
    Entry.Place place = entry.place();
    String reason =
        entry instanceof Entry.Problem problem ? problem.reason() : "it is not a molecule";
    if (entry instanceof Entry.Structure structure) {
      try {
        return RowFactory.create(
            structure.id(),
            structure.smiles(),
            null,
            prefix,
            place.record(),
            place.line(),
            place.part());
      } catch (StructureException unreadable) {
        reason = unreadable.getMessage();
      }
    }
    return RowFactory.create(
        prefix + place.record(), null, reason, prefix, place.record(), place.line(), place.part());
  }

  private static EntryReader reader(Path file, Configuration hadoop, ReadOptions options)
      throws IOException {
    try {
      return EntryReader.open(HadoopPaths.open(file, hadoop), file.getName(), options, () -> {});
    } catch (UnreadableFileException e) {
      throw unreadable(file, e);
    }
  }

  private static Optional<Entry> next(EntryReader reader, Path file) {
    try {
      return Optional.ofNullable(reader.next());
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  private static void close(EntryReader reader) {
    try {
      reader.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static IllegalArgumentException unreadable(Path file, IOException cause) {
    return new IllegalArgumentException(
        "Cannot read '" + file.getName() + "': " + cause.getMessage() + ".");
  }
}
