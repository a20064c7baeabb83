package org.struclus.spark;

import static org.apache.spark.sql.functions.col;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.storage.StorageLevel;
import org.struclus.cluster.ShardedClustering;
import org.struclus.cluster.StruClus;
import org.struclus.work.Workers;

/**
 * Clusters a DataFrame, and holds the result until it is closed. The clusters are those that {@code
 * struclus.cluster} finds in the same molecules with the same keys, however they are partitioned.
 */
public final class SparkClustering implements AutoCloseable {
  private static final int GRAPHS_PER_PARTITION = 100_000;
  // Enough for the cores to end their tasks at about the same time.
  private static final int PARTITIONS_PER_CORE = 4;

  private final SparkSession spark;
  private final SparkConfig config;
  private final RddShards shards;
  private final long[] counts;
  private final FinishedRun result;

  private SparkClustering(
      SparkSession spark, SparkConfig config, RddShards shards, Consumer<String> progress) {
    this.spark = spark;
    this.config = config;
    this.shards = shards;
    counts = shards.flatMap((holding, state) -> Stream.of(holding.counts())).reduce(RddShards::add);
    if (counts[0] == 0) {
      throw nothingToCluster();
    }
    int threads = Runtime.getRuntime().availableProcessors();
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      result =
          new FinishedRun(
              spark,
              shards,
              StruClus.cluster(
                  shards,
                  config.method().parameters(),
                  new Workers(pool, threads, () -> {}),
                  progress),
              config.molecules() ? config.method().preparation() : null);
    } finally {
      pool.shutdown();
    }
  }

  /**
   * Clusters the rows of a DataFrame with the columns {@code id} and {@code smiles}.
   *
   * @param config the keys of {@code struclus.cluster}; also {@code partitions}, {@code idColumn}
   *     and {@code smilesColumn}
   * @throws IllegalArgumentException if a key or a column is wrong, or no row can be read
   */
  public static SparkClustering of(Dataset<Row> molecules, Map<String, ?> config) {
    return of(molecules, SparkConfig.of(config), phase -> {});
  }

  /** Reads the molecules of a Neo4j database, given the options of the Neo4j Spark connector. */
  public static Dataset<Row> moleculesIn(SparkSession spark, Map<String, String> neo4j) {
    return new Neo4jStore(neo4j).molecules(spark);
  }

  static SparkClustering of(Dataset<Row> input, SparkConfig config, Consumer<String> progress) {
    SparkSession spark = input.sparkSession();
    JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
    Consumer<String> shown =
        progress.andThen(phase -> context.setJobDescription("StruClus: " + phase));
    // Read once: a database or a stream could answer differently the second time.
    Dataset<Row> selected = RowPreparation.select(input, config).persist(StorageLevel.DISK_ONLY());
    RddShards shards = null;
    try {
      shown.accept("reading");
      long forSize = selected.count() / GRAPHS_PER_PARTITION;
      int partitions =
          config.partitions() > 0
              ? config.partitions()
              : (int) Math.max(forSize, (long) PARTITIONS_PER_CORE * context.defaultParallelism());
      shown.accept("preparing");
      shards = new RddShards(RowPreparation.hold(selected, config, partitions));
      return new SparkClustering(spark, config, shards, shown);
    } catch (RuntimeException failure) {
      if (shards != null) {
        shards.close();
      }
      throw failure;
    } finally {
      context.setJobDescription(null);
      selected.unpersist();
    }
  }

  /**
   * Returns {@code dataset, id, clusterId, coverage, smarts} for each molecule. Noise has the
   * cluster -1.
   */
  public Dataset<Row> members() {
    return ResultFrames.members(result);
  }

  /**
   * Returns {@code clusterId, size, coverage, exemplar}, and the columns of the best
   * representative.
   */
  public Dataset<Row> clusters() {
    return ResultFrames.clusters(result);
  }

  /** Returns {@code clusterId, rank, smarts, smiles, support, specificity}. */
  public Dataset<Row> representatives() {
    return ResultFrames.representatives(result);
  }

  /** Returns {@code dataset, record, reason} for each record that was skipped or renamed. */
  public Dataset<Row> problems() {
    return ResultFrames.problems(spark, shards).drop("kind");
  }

  /** Returns the figures of the run, under the names of the plugin's columns. */
  public Map<String, Object> summary() {
    ShardedClustering clustering = result.clustering();
    int clusters = clustering.model().clusters().size();
    Map<String, Object> summary = new LinkedHashMap<>();
    summary.put("moleculeCount", counts[0]);
    summary.put("clusterCount", (long) clusters);
    summary.put(
        "noiseCount",
        counts[0]
            - IntStream.range(0, clusters).mapToLong(c -> clustering.summary(c).size()).sum());
    summary.put("skipped", counts[1]);
    summary.put("duplicates", counts[2]);
    summary.put("coverage", clustering.coverage());
    summary.put("ranIterations", (long) clustering.iterations());
    summary.put("didConverge", clustering.converged());
    summary.put("overruns", clustering.overruns());
    return summary;
  }

  /**
   * Stores the clustering in a Neo4j that has the plugin and the molecules, whole or not at all.
   *
   * @param neo4j the options of the Neo4j Spark connector
   * @return the row of {@code struclus.publish}
   */
  public Map<String, Object> publish(Map<String, String> neo4j) {
    return new Neo4jStore(neo4j).publish(result, config, counts[0], counts[1]);
  }

  /** Frees the cached partitions. The DataFrames must not be used after that. */
  @Override
  public void close() {
    shards.close();
  }

  long memberCount() {
    return counts[0];
  }

  /** Returns the first problems of a kind. */
  List<Row> firstProblems(PreparedRecord.Kind kind, int most) {
    return ResultFrames.problems(spark, shards)
        .filter(col("kind").equalTo(kind.name()))
        .takeAsList(most);
  }

  private IllegalArgumentException nothingToCluster() {
    if (counts[1] == 0) {
      return new IllegalArgumentException(
          "The input has no records"
              + (config.dataset() == null ? "." : " of the dataset '" + config.dataset() + "'."));
    }
    Row first = firstProblems(PreparedRecord.Kind.SKIPPED, 1).get(0);
    return new IllegalArgumentException(
        "None of the %d records could be read. One is '%s': %s"
            .formatted(counts[1], first.getString(1), first.getString(2)));
  }
}
