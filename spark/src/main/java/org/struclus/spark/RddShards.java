package org.struclus.spark;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function2;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.storage.StorageLevel;
import org.struclus.cluster.Shard;
import org.struclus.cluster.Shards;
import scala.Tuple2;

/**
 * Shards as two cached RDDs with one element in each partition: the graphs, which never change, and
 * their states. Each step makes new states from the old ones, so Spark can recompute what an
 * executor took with it.
 */
final class RddShards implements Shards, AutoCloseable {
  // After so many steps the states are saved, if Spark has a place for that.
  private static final int STEPS_TO_CHECKPOINT = 25;
  // A much longer lineage overflows the stack, so without such a place it is cut all the same.
  private static final int LONGEST_LINEAGE = 100;
  // From so many partitions on, partial results are merged before they come to the driver.
  private static final int MANY_PARTITIONS = 32;
  // Groups differ in cost, so smaller shares of them keep all cores busy to the end.
  private static final int SHARES_PER_PARTITION = 2;

  private final JavaSparkContext spark;
  private final JavaRDD<PartitionData> holdings;
  private JavaRDD<Shard.State> states;
  // The states that the lineage starts from. Without a checkpoint folder, the cache is all they
  // have.
  private JavaRDD<Shard.State> origin;
  private int lineage;

  /** Work on a partition's records in their current state. */
  interface Rows<T> extends Serializable {
    Stream<T> of(PartitionData holding, Shard.State state);
  }

  RddShards(JavaRDD<PartitionData> holdings) {
    spark = JavaSparkContext.fromSparkContext(holdings.context());
    this.holdings = holdings.persist(StorageLevel.MEMORY_AND_DISK());
    states =
        holdings
            .map(holding -> holding.shard().firstState())
            .persist(StorageLevel.MEMORY_AND_DISK());
    origin = states;
  }

  <T> JavaRDD<T> flatMap(Rows<T> rows) {
    return holdings.zipPartitions(
        states, (holding, state) -> rows.of(holding.next(), state.next()).iterator());
  }

  @Override
  public long[] advance(Visit<Shard.State> step) {
    Broadcast<JavaSerialized<Visit<Shard.State>>> shipped = JavaSerialized.broadcast(spark, step);
    JavaRDD<Shard.State> next = visit(shipped).persist(StorageLevel.MEMORY_AND_DISK());
    long[] sums = reduce(next.zipPartitions(states, RddShards::countersAndChange), RddShards::add);
    if (sums[sums.length - 1] == 0) {
      // A step that only counted does not have to be remembered.
      next.unpersist(false);
      shipped.destroy();
    } else {
      moveOn(next);
      shipped.unpersist();
    }
    return Arrays.copyOf(sums, sums.length - 1);
  }

  @Override
  public <T extends Serializable> T gather(Visit<T> visit, Merge<T> merge) {
    Broadcast<JavaSerialized<Visit<T>>> shipped = JavaSerialized.broadcast(spark, visit);
    T result = reduce(visit(shipped), merge::apply);
    shipped.destroy();
    return result;
  }

  @Override
  public <R extends Serializable> List<R> shuffle(
      Visit<Map<Integer, byte[]>> split, Merge<byte[]> merge, Reduce<R> reduce) {
    Broadcast<JavaSerialized<Visit<Map<Integer, byte[]>>>> splitter =
        JavaSerialized.broadcast(spark, split);
    Broadcast<JavaSerialized<Reduce<R>>> reducer = JavaSerialized.broadcast(spark, reduce);
    JavaPairRDD<Integer, byte[]> values =
        visit(splitter)
            .flatMapToPair(
                byKey ->
                    byKey.entrySet().stream()
                        .map(it -> new Tuple2<>(it.getKey(), it.getValue()))
                        .iterator());
    // A shard has each key once, so there is nothing to combine before the shuffle.
    List<JavaSerialized<R>> results =
        values
            .combineByKey(
                value -> value,
                merge::apply,
                merge::apply,
                new MixingPartitioner(SHARES_PER_PARTITION * holdings.getNumPartitions()),
                false,
                null)
            .map(pair -> Map.entry(pair._1(), pair._2()))
            .mapPartitions(
                share ->
                    List.of(new JavaSerialized<>(reducer.value().get().apply(share))).iterator())
            .collect();
    splitter.destroy();
    reducer.destroy();
    return results.stream().map(JavaSerialized::get).toList();
  }

  @Override
  public void close() {
    states.unpersist(false);
    origin.unpersist(false);
    holdings.unpersist(false);
  }

  private <R> JavaRDD<R> visit(Broadcast<JavaSerialized<Visit<R>>> visit) {
    return flatMap(
        (holding, state) -> Stream.of(visit.value().get().apply(holding.shard(), state)));
  }

  private <T> T reduce(JavaRDD<T> parts, Function2<T, T, T> merge) {
    return holdings.getNumPartitions() < MANY_PARTITIONS
        ? parts.reduce(merge)
        : parts.treeReduce(merge, 3);
  }

  private void moveOn(JavaRDD<Shard.State> next) {
    if (lineage++ > 0) {
      states.unpersist(false);
    }
    states = next;
    boolean hasFolder = spark.getCheckpointDir().isPresent();
    if (lineage >= (hasFolder ? STEPS_TO_CHECKPOINT : LONGEST_LINEAGE)) {
      // Spark saves only an RDD that no job has used yet.
      states = next.map(state -> state).persist(StorageLevel.MEMORY_AND_DISK());
      if (hasFolder) {
        states.checkpoint();
      } else {
        states.rdd().localCheckpoint();
      }
      states.count();
      next.unpersist(false);
      origin.unpersist(false);
      origin = states;
      lineage = 0;
    }
  }

  // The step's counters, and then 1 if it has changed the state.
  private static Iterator<long[]> countersAndChange(
      Iterator<Shard.State> after, Iterator<Shard.State> before) {
    Shard.State state = after.next();
    long[] counters = state.counters();
    long[] all = Arrays.copyOf(counters, counters.length + 1);
    all[counters.length] = state.isLike(before.next()) ? 0 : 1;
    return List.of(all).iterator();
  }

  static long[] add(long[] sums, long[] more) {
    Arrays.setAll(sums, i -> sums[i] + more[i]);
    return sums;
  }
}
