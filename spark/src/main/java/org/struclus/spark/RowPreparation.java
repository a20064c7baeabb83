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
import org.struclus.config.MethodConfig;
import org.struclus.config.Suggestions;
import org.struclus.graph.GraphBuilder;
import org.struclus.graph.Hashing;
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

  /**
   * Why a reader has no structure for a record. The reserved name keeps it from a user's column.
   */
  static final String PROBLEM = "struclusProblem";

  private static final String VERTICES = "vertices";
  private static final String EDGES = "edges";
  // The positions in a selected row. A graph's edges follow its vertices.
  private static final int AT_DATASET = 0;
  private static final int AT_ID = 1;
  private static final int AT_PROBLEM = 2;
  private static final int AT_STRUCTURE = 3;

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
    columns.add(required(input, config.idColumn(), "idColumn").cast("string").as(ID));
    columns.add(find(input, PROBLEM).orElse(lit(null)).cast("string").as(PROBLEM));
    if (config.molecules()) {
      columns.add(required(input, config.smilesColumn(), "smilesColumn").cast("string").as(SMILES));
    } else {
      Stream.of(VERTICES, EDGES)
          .forEach(
              name -> columns.add(required(input, name, "schema").cast("array<int>").as(name)));
    }
    Dataset<Row> selected = input.select(columns.toArray(Column[]::new));
    return config.dataset() == null ? selected : selected.filter(col(DATASET).equalTo(dataset));
  }

  static JavaRDD<PartitionData> hold(Dataset<Row> selected, SparkConfig config, int partitions) {
    MethodConfig method = config.method();
    boolean molecules = config.molecules();
    // By a hash and not in turns, so that a task that is run again gets the same rows.
    Dataset<Row> spread =
        selected.rdd().getNumPartitions() < partitions
            ? selected.repartition(partitions, col(ID))
            : selected;
    return spread
        .toJavaRDD()
        .map(row -> prepare(row, method, molecules))
        .mapToPair(record -> new Tuple2<>(Long.hashCode(record.lot()), record.pack()))
        .partitionBy(new MixingPartitioner(partitions))
        .values()
        .mapPartitions(
            packed -> List.of(new PartitionData(packed, method.parameters())).iterator());
  }

  private static PreparedRecord prepare(Row row, MethodConfig method, boolean molecules) {
    Staging.Key key =
        new Staging.Key(row.getString(AT_DATASET), row.isNullAt(AT_ID) ? "" : row.getString(AT_ID));
    try {
      check(row.isNullAt(AT_PROBLEM), row.getString(AT_PROBLEM));
      check(!key.id().isEmpty(), "it has no id");
      check(
          Math.max(key.id().length(), key.dataset().length()) <= RecordIds.MAX_ID_LENGTH,
          "its id or dataset is longer than " + RecordIds.MAX_ID_LENGTH + " characters");
      check(!row.isNullAt(AT_STRUCTURE), molecules ? "it has no SMILES" : "it has no vertices");
      LabelledGraph graph =
          method
              .parameters()
              .prepare(
                  molecules
                      ? method.preparation().graph(row.getString(AT_STRUCTURE))
                      : plainGraph(row));
      // Stereoisomers have one graph, and are different records.
      long source =
          Hashing.mix(graph.key(), molecules ? row.getString(AT_STRUCTURE).hashCode() : 0);
      return new PreparedRecord(key, source, graph, "");
    } catch (IllegalArgumentException unreadable) {
      return PreparedRecord.unreadable(key, String.valueOf(unreadable.getMessage()));
    }
  }

  private static LabelledGraph plainGraph(Row row) {
    List<Integer> labels = row.getList(AT_STRUCTURE);
    List<Integer> edges =
        row.isNullAt(AT_STRUCTURE + 1) ? List.of() : row.getList(AT_STRUCTURE + 1);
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

  private static void check(boolean holds, String otherwise) {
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
