package org.struclus.spark;

import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructType;
import org.struclus.config.MethodConfig;
import org.struclus.config.Suggestions;
import org.struclus.graph.GraphBuilder;
import org.struclus.graph.LabelledGraph;
import org.struclus.schema.RecordIds;
import org.struclus.staging.Staging;
import scala.Tuple2;

/**
 * Turns the rows of a DataFrame into graphs, and sends the copies of each structure to one
 * partition.
 */
final class RowPreparation {
  static final String DATASET = "dataset";
  static final String ID = "id";
  static final String SMILES = "smiles";

  // What only a record of a text file has. The reserved names keep them from a user's columns.
  static final String PROBLEM = "struclusProblem";
  static final String FILE = "struclusFile";
  static final String RECORD = "struclusRecord";
  static final String LINE = "struclusLine";
  static final String PART = "struclusPart";

  /**
   * A record of a text file: its id, its SMILES or else why the reader has none, and its place. The
   * file is given as what stands before a record's number.
   */
  static final StructType TEXT_ROW =
      new StructType()
          .add(ID, "string")
          .add(SMILES, "string")
          .add(PROBLEM, "string")
          .add(FILE, "string")
          .add(RECORD, "long")
          .add(LINE, "long")
          .add(PART, "string");

  private static final String VERTICES = "vertices";
  private static final String EDGES = "edges";

  private RowPreparation() {}

  /**
   * Selects the columns and rows that the configuration asks for, or says which column is missing.
   */
  static Dataset<Row> select(Dataset<Row> input, SparkConfig config) {
    List<Column> columns = new ArrayList<>();
    String dataset = config.dataset() == null ? "" : config.dataset();
    columns.add(
        find(input, DATASET)
            .map(it -> coalesce(it.cast("string"), lit("")))
            .orElse(lit(dataset))
            .as(DATASET));
    if (isText(input)) {
      Stream.of(TEXT_ROW.fieldNames()).forEach(name -> columns.add(col(name)));
    } else {
      columns.add(
          coalesce(required(input, config.idColumn(), "idColumn").cast("string"), lit("")).as(ID));
      if (config.molecules()) {
        columns.add(
            required(input, config.smilesColumn(), "smilesColumn").cast("string").as(SMILES));
      } else {
        Stream.of(VERTICES, EDGES)
            .forEach(
                name -> columns.add(required(input, name, "schema").cast("array<int>").as(name)));
      }
    }
    Dataset<Row> selected = input.select(columns.toArray(Column[]::new));
    return config.dataset() == null ? selected : selected.filter(col(DATASET).equalTo(dataset));
  }

  static JavaRDD<PartitionData> hold(Dataset<Row> selected, SparkConfig config, int partitions) {
    MethodConfig method = config.method();
    boolean molecules = config.molecules();
    JavaRDD<PreparedRecord> prepared =
        molecules
            ? MoleculeRows.prepare(selected, isText(selected), method, partitions)
            : plainGraphs(selected, method, partitions);
    return prepared
        .mapToPair(record -> new Tuple2<>(Long.hashCode(record.lot()), record.pack()))
        .partitionBy(new MixingPartitioner(partitions))
        .values()
        .mapPartitions(
            packed ->
                List.of(new PartitionData(packed, method.parameters(), molecules)).iterator());
  }

  static Staging.Key key(Row row) {
    return new Staging.Key(row.getAs(DATASET), row.getAs(ID));
  }

  /** Throws IllegalArgumentException if a table's row cannot be known by this key. */
  static void checkKey(Staging.Key key) {
    check(!key.id().isEmpty(), "it has no id");
    check(
        Math.max(key.id().length(), key.dataset().length()) <= RecordIds.MAX_ID_LENGTH,
        "its id or dataset is longer than " + RecordIds.MAX_ID_LENGTH + " characters");
  }

  private static boolean isText(Dataset<Row> rows) {
    return List.of(rows.columns()).containsAll(List.of(TEXT_ROW.fieldNames()));
  }

  private static JavaRDD<PreparedRecord> plainGraphs(
      Dataset<Row> selected, MethodConfig method, int partitions) {
    // By a hash and not in turns, so that a task that is run again gets the same rows.
    Dataset<Row> spread =
        selected.rdd().getNumPartitions() < partitions
            ? selected.repartition(partitions, col(ID))
            : selected;
    return spread
        .toJavaRDD()
        .map(
            row -> {
              Staging.Key key = key(row);
              try {
                checkKey(key);
                return PreparedRecord.member(key, method.parameters().prepare(plainGraph(row)));
              } catch (IllegalArgumentException unreadable) {
                return PreparedRecord.skipped(key, String.valueOf(unreadable.getMessage()));
              }
            });
  }

  private static LabelledGraph plainGraph(Row row) {
    List<Integer> labels = list(row, VERTICES);
    List<Integer> edges = list(row, EDGES);
    check(!labels.isEmpty(), "it has no vertices");
    check(
        Stream.concat(labels.stream(), edges.stream()).allMatch(Objects::nonNull),
        "it holds a null");
    check(edges.size() % 3 == 0, "its edges are not triples of from, to and label");
    GraphBuilder graph = LabelledGraph.builder();
    labels.forEach(graph::addVertex);
    for (int i = 0; i < edges.size(); i += 3) {
      graph.addEdge(edges.get(i), edges.get(i + 1), edges.get(i + 2));
    }
    return graph.build();
  }

  private static List<Integer> list(Row row, String column) {
    int at = row.fieldIndex(column);
    return row.isNullAt(at) ? List.of() : row.getList(at);
  }

  static void check(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalArgumentException(otherwise);
    }
  }

  private static Column required(Dataset<Row> input, String name, String key) {
    return find(input, name)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "The input has no column '%s' (see `%s`). %s"
                        .formatted(
                            name,
                            key,
                            Suggestions.among("columns", name, List.of(input.columns())))));
  }

  // Spark would read a dot or a backtick in a name as syntax.
  private static Optional<Column> find(Dataset<Row> input, String name) {
    return Stream.of(input.columns())
        .filter(name::equalsIgnoreCase)
        .findFirst()
        .map(found -> input.col("`" + found.replace("`", "``") + "`"));
  }
}
