package org.struclus.spark;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SaveMode;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.neo4j.driver.Session;
import org.neo4j.driver.exceptions.Neo4jException;
import org.neo4j.spark.util.DriverCache;
import org.neo4j.spark.util.Neo4jOptions;
import org.struclus.cluster.ShardedClustering;
import org.struclus.staging.StagedPartCodec;
import org.struclus.staging.Staging;

/**
 * Reads molecules from Neo4j and publishes a clustering there. The executors only stage the result.
 * The plugin writes it into the stored model, under the same locks and in the same way as its own.
 */
final class Neo4jStore {
  private static final String CONNECTOR = "org.neo4j.spark.DataSource";
  private static final int CLUSTERS_PER_PART = 200;
  private static final int MEMBERS_PER_PART = 5_000;
  private static final int PARTS_PER_TRANSACTION = 10;
  private static final String PUBLISH = "CALL struclus.publish($run, $config)";
  private static final StructType PART =
      new StructType()
          .add(Staging.RUN, "string")
          .add(Staging.CLUSTERING, "string")
          .add(Staging.KIND, "string")
          .add(Staging.NUMBER, "long")
          .add(Staging.DATA, "binary");

  private final Map<String, String> options;

  Neo4jStore(Map<String, String> options) {
    this.options = Map.copyOf(options);
  }

  // In one stream. The connector's partitions skip rows in no fixed order, and so can miss some.
  Dataset<Row> molecules(SparkSession spark) {
    return spark
        .read()
        .format(CONNECTOR)
        .options(options)
        .option("partitions", 1)
        .option(
            "query",
            "MATCH (m:Molecule) RETURN toStringOrNull(m.dataset) AS dataset, toStringOrNull(m.id) AS id, toStringOrNull(m.smiles) AS smiles")
        .schema("dataset string, id string, smiles string")
        .load();
  }

  /** Fails now, and not after the run, if the result could not be published. */
  void requirePlugin(SparkConfig config) {
    if (!config.molecules()) {
      throw new IllegalArgumentException(
          "Only a clustering of molecules can be published from Spark.");
    }
    if (run("SHOW PROCEDURES YIELD name WHERE name = 'struclus.publish' RETURN name", Map.of())
        .isEmpty()) {
      throw new IllegalStateException(
          "This Neo4j has no struclus.publish. Install the StruClus plugin there.");
    }
  }

  Map<String, Object> publish(FinishedRun result, SparkConfig config, long members, long skipped) {
    requirePlugin(config);
    requireDistinctKeys(result);
    ShardedClustering clustering = result.clustering();
    Staging.Run run =
        new Staging.Run(
            UUID.randomUUID().toString(),
            members,
            clustering.model().clusters().size(),
            skipped,
            clustering.coverage(),
            clustering.iterations(),
            clustering.converged(),
            clustering.overruns(),
            clustering.model().minCoverage(),
            clustering.model().ringMarks());
    stage(result, run.id(), config.name());
    try {
      return run(PUBLISH, Map.of("run", run.toMap(), "config", config.forPlugin())).get(0);
    } catch (Neo4jException refused) {
      throw new IllegalStateException(
          "%s%nThe result is still staged. To try again without Spark: %s, with $run = %s and $config = %s"
              .formatted(
                  refused.getMessage(),
                  PUBLISH,
                  Json.write(run.toMap()),
                  Json.write(config.forPlugin())));
    }
  }

  private static void requireDistinctKeys(FinishedRun result) {
    JavaRDD<Row> keys =
        result
            .members()
            .map(member -> RowFactory.create(member.key().dataset(), member.key().id()));
    List<Row> repeated =
        result
            .spark()
            .createDataFrame(keys, StructType.fromDDL("dataset string, id string"))
            .groupBy("dataset", "id")
            .count()
            .filter("count > 1")
            .takeAsList(1);
    if (!repeated.isEmpty()) {
      throw new IllegalArgumentException(
          "The id '%s' stands for several structures, so their clusters cannot be told apart in Neo4j. Nothing was written."
              .formatted(repeated.get(0).getString(1)));
    }
  }

  private void stage(FinishedRun result, String run, String name) {
    List<Row> clusters = new ArrayList<>();
    parts(result.groups().iterator(), CLUSTERS_PER_PART, StagedPartCodec::ofGroups)
        .forEachOrdered(
            data ->
                clusters.add(
                    RowFactory.create(run, name, Staging.CLUSTERS, (long) clusters.size(), data)));
    JavaRDD<Row> members =
        result
            .members()
            .mapPartitions(
                ofPartition -> {
                  AtomicLong number =
                      new AtomicLong((long) TaskContext.getPartitionId() << Integer.SIZE);
                  return parts(ofPartition, MEMBERS_PER_PART, StagedPartCodec::ofMembers)
                      .map(
                          data ->
                              RowFactory.create(
                                  run, name, Staging.MEMBERS, number.getAndIncrement(), data))
                      .iterator();
                });
    for (JavaRDD<Row> rows : List.of(result.context().parallelize(clusters), members)) {
      result
          .spark()
          .createDataFrame(rows, PART)
          .write()
          .format(CONNECTOR)
          .options(options)
          .option("labels", ":" + Staging.LABEL)
          .option("batch.size", PARTS_PER_TRANSACTION)
          .mode(SaveMode.Append)
          .save();
    }
  }

  private static <T> Stream<byte[]> parts(
      Iterator<T> items, int size, Function<List<T>, byte[]> encoding) {
    return Stream.generate(
            () -> {
              List<T> part = new ArrayList<>();
              while (part.size() < size && items.hasNext()) {
                part.add(items.next());
              }
              return part;
            })
        .takeWhile(part -> !part.isEmpty())
        .map(encoding);
  }

  // Through the connector's own driver, which knows all its ways to log in.
  private List<Map<String, Object>> run(String query, Map<String, Object> parameters) {
    Map<String, String> withQuery = new HashMap<>(options);
    withQuery.putAll(Map.of("query", query, "access.mode", "write"));
    Neo4jOptions parsed = new Neo4jOptions(withQuery);
    DriverCache drivers = new DriverCache(parsed.connection());
    try (Session session = drivers.getOrCreate().session(parsed.session().toNeo4jSession())) {
      return session.run(query, parameters).list(row -> row.asMap());
    } finally {
      drivers.close();
    }
  }
}
