package org.struclus.spark;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.struclus.config.ConfigReader;
import org.struclus.config.MethodConfig;

/**
 * The validated configuration of a run on Spark: the plugin's keys, and those for a table.
 *
 * @param partitions 0 to let the size of the input decide
 * @param forPlugin the keys that {@code struclus.publish} stores with the clustering
 */
record SparkConfig(
    @Nullable String dataset,
    boolean molecules,
    MethodConfig method,
    int partitions,
    @Nullable String givenIdColumn,
    @Nullable String givenSmilesColumn,
    Map<String, Object> forPlugin) {
  static final String PARTITIONS = "partitions";
  static final String ID_COLUMN = "idColumn";
  static final String SMILES_COLUMN = "smilesColumn";

  private static final String NAME = "name";
  private static final String DATASET = "dataset";
  private static final String NODES = "nodes";
  private static final String SCHEMA = "schema";
  private static final String SOURCE = "source";
  private static final String CONCURRENCY = "concurrency";
  private static final int MOST_PARTITIONS = 100_000;
  private static final List<String> KEYS =
      Stream.concat(
              Stream.of(
                  NAME,
                  DATASET,
                  NODES,
                  SCHEMA,
                  SOURCE,
                  CONCURRENCY,
                  PARTITIONS,
                  ID_COLUMN,
                  SMILES_COLUMN),
              MethodConfig.KEYS.stream())
          .toList();

  static SparkConfig of(Map<String, ?> map) {
    ConfigReader config = new ConfigReader(map, KEYS);
    if (config.has(NODES)) {
      throw new IllegalArgumentException(
          "Spark takes no `nodes`. Select by `dataset`, or filter the DataFrame.");
    }
    boolean molecules =
        config
            .choice(SCHEMA, List.of("molecule", "graph"), name -> name)
            .orElse("molecule")
            .equals("molecule");
    MethodConfig method = MethodConfig.of(config);
    Map<String, Object> forPlugin = new LinkedHashMap<>(method.toMap(molecules));
    forPlugin.put(NAME, config.string(NAME).orElse("default"));
    config.string(DATASET).ifPresent(dataset -> forPlugin.put(DATASET, dataset));
    // Spark reads SMILES, which gives the clusters that atoms would.
    config
        .choice(SOURCE, List.of("auto", "smiles"), name -> name)
        .ifPresent(source -> forPlugin.put(SOURCE, source));
    config
        .integer(CONCURRENCY, 1, Integer.MAX_VALUE)
        .ifPresent(threads -> forPlugin.put(CONCURRENCY, (long) threads));
    SparkConfig parsed =
        new SparkConfig(
            config.string(DATASET).orElse(null),
            molecules,
            method,
            config.integer(PARTITIONS, 1, MOST_PARTITIONS).orElse(0),
            config.string(ID_COLUMN).orElse(null),
            config.string(SMILES_COLUMN).orElse(null),
            forPlugin);
    if (parsed.idColumn().equalsIgnoreCase(parsed.smilesColumn())) {
      throw new IllegalArgumentException(
          "`idColumn` and `smilesColumn` must name different columns.");
    }
    return parsed;
  }

  String name() {
    return String.valueOf(forPlugin.get(NAME));
  }

  String idColumn() {
    return givenIdColumn == null ? RowPreparation.ID : givenIdColumn;
  }

  String smilesColumn() {
    return givenSmilesColumn == null ? RowPreparation.SMILES : givenSmilesColumn;
  }
}
