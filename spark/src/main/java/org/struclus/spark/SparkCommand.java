package org.struclus.spark;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkException;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The job for spark-submit, and for {@code ./struclus spark}, which runs it in this JVM. */
@Command(
    name = "struclus spark",
    description = "Clusters molecules on Apache Spark.",
    sortOptions = false,
    footer = "%nNeo4j's user is STRUCLUS_USER, or neo4j. Its password is STRUCLUS_PASSWORD.")
public final class SparkCommand implements Callable<Integer> {
  private static final String NEO4J_URL = "(?i)(bolt|neo4j)(\\+ss?c?)?://.*";
  private static final int PROBLEMS_SHOWN = 5;

  @Option(
      names = "--input",
      required = true,
      paramLabel = "FILE",
      description =
          "A SMILES, CSV, TSV, SD or Parquet file, a folder of them, or a bolt:// or neo4j:// address.")
  String input;

  @Option(
      names = "--output",
      required = true,
      paramLabel = "DIR",
      description = "The folder for the tables, or the address of a Neo4j with the plugin.")
  String output;

  @Option(
      names = "--format",
      paramLabel = "parquet|csv",
      description = "Of the tables. Default: parquet.")
  OutputFolder.Format format = OutputFolder.Format.PARQUET;

  @Option(
      names = "--partitions",
      paramLabel = "N",
      description = "Default: one for 100,000 records, and at least four for each core.")
  @Nullable Integer partitions;

  @Option(
      names = "--config",
      paramLabel = "JSON",
      description = "The keys of struclus.cluster, such as '{\"resolution\": 2}'.")
  String config = "{}";

  @Option(
      names = "--database",
      paramLabel = "NAME",
      description = "Neo4j's database. Default: the user's home database.")
  @Nullable String database;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  SparkCommand() {}

  public static void main(String[] arguments) {
    int exitCode =
        new CommandLine(new SparkCommand())
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExecutionExceptionHandler(
                (failure, line, parsed) -> {
                  line.getErr().println("struclus: " + explain(failure));
                  return 1;
                })
            .execute(arguments);
    // A cluster manager takes any call of exit for a failure.
    if (exitCode != 0) {
      System.exit(exitCode);
    }
  }

  @Override
  public Integer call() throws IOException {
    Map<String, Object> keys = Json.read(config);
    if (partitions != null) {
      keys.put(SparkConfig.PARTITIONS, partitions);
    }
    SparkConfig settings = SparkConfig.of(keys);
    try (SparkSession spark = session()) {
      run(spark, settings).forEach((key, value) -> System.out.println(key + ": " + value));
    }
    return 0;
  }

  private Map<String, Object> run(SparkSession spark, SparkConfig settings) throws IOException {
    // The output is checked first, so that no run is lost to it.
    OutputFolder folder =
        output.matches(NEO4J_URL) ? null : new OutputFolder(spark, output, format);
    if (folder == null) {
      new Neo4jStore(connection(output)).requirePlugin(settings);
    }
    Dataset<Row> rows = read(spark, settings);
    boolean ofAllDatasets = settings.dataset() == null;
    boolean namesDatasets =
        Stream.of(rows.columns()).anyMatch(RowPreparation.DATASET::equalsIgnoreCase);
    if (folder == null && ofAllDatasets && !namesDatasets) {
      throw new IllegalArgumentException(
          "Say by the key `dataset` under which name Neo4j holds these molecules.");
    }
    Consumer<String> note = System.err::println;
    try (SparkClustering clustering = SparkClustering.of(rows, settings, note)) {
      note.accept("writing");
      Map<String, Object> summary = clustering.summary();
      if (folder == null) {
        summary.replaceAll(clustering.publish(connection(output))::getOrDefault);
      } else {
        folder.write(clustering, ofAllDatasets && namesDatasets);
      }
      for (Row problem : clustering.firstProblems(PreparedRecord.Kind.SKIPPED, PROBLEMS_SHOWN)) {
        note.accept("Skipped '" + problem.getString(1) + "': " + problem.getString(2));
      }
      for (Row problem : clustering.firstProblems(PreparedRecord.Kind.RENAMED, PROBLEMS_SHOWN)) {
        note.accept("Renamed '" + problem.getString(1) + "': " + problem.getString(2));
      }
      return summary;
    }
  }

  private Dataset<Row> read(SparkSession spark, SparkConfig settings) throws IOException {
    return input.matches(NEO4J_URL)
        ? SparkClustering.moleculesIn(spark, connection(input))
        : new InputFiles(spark, input).read(settings);
  }

  private static SparkSession session() {
    SparkConf conf = new SparkConf().setIfMissing("spark.app.name", "StruClus");
    if (!conf.contains("spark.master")) {
      conf.setMaster("local[*]")
          .set("spark.driver.host", "127.0.0.1")
          .set("spark.driver.bindAddress", "127.0.0.1")
          .set("spark.ui.enabled", "false")
          .set("spark.sql.shuffle.partitions", "8");
    }
    return SparkSession.builder().config(conf).getOrCreate();
  }

  private Map<String, String> connection(String url) {
    Map<String, String> options = new HashMap<>(Map.of("url", url));
    String password = System.getenv("STRUCLUS_PASSWORD");
    if (password == null || password.isEmpty()) {
      throw new IllegalArgumentException(
          "Set STRUCLUS_PASSWORD to the password of the Neo4j user.");
    }
    options.put(
        "authentication.basic.username",
        Objects.requireNonNullElse(System.getenv("STRUCLUS_USER"), "neo4j"));
    options.put("authentication.basic.password", password);
    if (database != null) {
      options.put("database", database);
    }
    return options;
  }

  // A task's failure arrives wrapped, with the executor's whole stack in the message.
  private static String explain(Throwable failure) {
    Throwable cause = failure.getCause();
    boolean wrapper = failure instanceof SparkException;
    return wrapper && cause != null
        ? explain(cause)
        : Objects.requireNonNullElse(failure.getMessage(), failure.toString());
  }
}
