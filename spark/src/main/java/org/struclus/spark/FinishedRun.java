package org.struclus.spark;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.struclus.chemistry.Preparer;
import org.struclus.cluster.ShardedClustering;
import org.struclus.staging.Staging;

/** A finished run: its model on the driver, and the memberships on the executors. */
final class FinishedRun {
  private final SparkSession spark;
  private final RddShards shards;
  private final ShardedClustering clustering;
  private final Broadcast<JavaSerialized<ShardedClustering>> shipped;
  private final @Nullable Preparer preparer;
  private @Nullable List<Staging.Group> groups;

  FinishedRun(
      SparkSession spark,
      RddShards shards,
      ShardedClustering clustering,
      @Nullable Preparer preparer) {
    this.spark = spark;
    this.shards = shards;
    this.clustering = clustering;
    this.preparer = preparer;
    shipped = JavaSerialized.broadcast(context(), clustering);
  }

  SparkSession spark() {
    return spark;
  }

  JavaSparkContext context() {
    return JavaSparkContext.fromSparkContext(spark.sparkContext());
  }

  ShardedClustering clustering() {
    return clustering;
  }

  Broadcast<JavaSerialized<ShardedClustering>> shipped() {
    return shipped;
  }

  /** Returns null for plain graphs. */
  @Nullable Preparer preparer() {
    return preparer;
  }

  /** Returns the members. Each partition has them in the same order whenever it is computed. */
  JavaRDD<Staging.Member> members() {
    Broadcast<JavaSerialized<ShardedClustering>> run = shipped;
    return shards.flatMap(
        (holding, state) -> {
          ShardedClustering finished = run.value().get();
          return holding
              .graphs()
              .map(
                  graph ->
                      new Staging.Member(
                          holding.key(graph), finished.assignment(holding.shard(), state, graph)));
        });
  }

  /** Returns the clusters by their ids. */
  synchronized List<Staging.Group> groups() {
    if (groups == null) {
      Staging.Key[] exemplars = exemplars();
      groups =
          IntStream.range(0, exemplars.length)
              .mapToObj(
                  c ->
                      new Staging.Group(
                          clustering.model().clusters().get(c),
                          clustering.summary(c),
                          exemplars[c]))
              .toList();
    }
    return groups;
  }

  // All copies of a structure lie in one partition, in the order of their keys.
  private Staging.Key[] exemplars() {
    Broadcast<JavaSerialized<ShardedClustering>> run = shipped;
    List<JavaSerialized<Map<Integer, Staging.Key>>> found =
        shards
            .flatMap(
                (holding, state) -> {
                  ShardedClustering finished = run.value().get();
                  Map<Integer, Staging.Key> first = new HashMap<>();
                  holding
                      .graphs()
                      .filter(graph -> finished.isExemplar(holding.shard(), state, graph))
                      .forEachOrdered(
                          graph ->
                              first.putIfAbsent(
                                  finished.assignment(holding.shard(), state, graph).cluster(),
                                  holding.key(graph)));
                  return Stream.of(new JavaSerialized<>(first));
                })
            .collect();
    Staging.Key[] exemplars = new Staging.Key[clustering.model().clusters().size()];
    found.forEach(part -> part.get().forEach((cluster, key) -> exemplars[cluster] = key));
    return exemplars;
  }
}
