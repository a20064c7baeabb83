package org.struclus.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.regexp_replace;

import java.io.IOException;
import java.util.List;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.struclus.export.SpreadsheetGuard;

/** The folder that a run's tables are written to. It overwrites nothing. */
final class OutputFolder {
  private static final List<String> TABLES =
      List.of("members", "clusters", "representatives", "problems");
  // CSV is for people, who want few files.
  private static final int ROWS_PER_CSV = 1_000_000;

  enum Format {
    PARQUET,
    CSV
  }

  private final Path folder;
  private final Format format;

  /** Refuses, before the run, a folder that holds a result or cannot be made. */
  OutputFolder(SparkSession spark, String location, Format format) throws IOException {
    folder = HadoopPaths.of(location);
    this.format = format;
    FileSystem system = folder.getFileSystem(spark.sparkContext().hadoopConfiguration());
    for (String table : TABLES) {
      if (system.exists(new Path(folder, table))) {
        throw new IllegalArgumentException(
            "'%s' already holds '%s'. Choose another folder, or delete that."
                .formatted(location, table));
      }
    }
    if (!system.mkdirs(folder)) {
      throw new IllegalArgumentException("Cannot create the folder '" + location + "'.");
    }
  }

  /** Writes the tables. They name the dataset only where ids alone would not tell records apart. */
  void write(SparkClustering clustering, boolean withDataset) {
    List<Dataset<Row>> tables =
        List.of(
            clustering.members(),
            clustering.clusters().coalesce(1),
            clustering.representatives(),
            clustering.problems().coalesce(1));
    int csvParts = (int) (1 + clustering.memberCount() / ROWS_PER_CSV);
    for (int i = 0; i < tables.size(); i++) {
      Dataset<Row> table = withDataset ? tables.get(i) : tables.get(i).drop(RowPreparation.DATASET);
      String path = new Path(folder, TABLES.get(i)).toString();
      if (format == Format.PARQUET) {
        table.write().parquet(path);
      } else {
        writeCsv(table.coalesce(csvParts), path);
      }
    }
  }

  private static void writeCsv(Dataset<Row> table, String path) {
    Dataset<Row> safe = table;
    for (StructField field : table.schema().fields()) {
      if (field.dataType().equals(DataTypes.StringType)) {
        safe =
            safe.withColumn(
                field.name(),
                regexp_replace(col(field.name()), SpreadsheetGuard.START.pattern(), "'"));
      }
    }
    safe.write()
        .option("header", true)
        .option("escape", "\"")
        .option("ignoreLeadingWhiteSpace", false)
        .option("ignoreTrailingWhiteSpace", false)
        .csv(path);
  }
}
