package org.struclus.cluster;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.struclus.cluster.corpus.Corpus;
import org.struclus.cluster.corpus.DistinctGraph;
import org.struclus.cluster.corpus.GraphParcels;
import org.struclus.cluster.corpus.LocalCorpus;
import org.struclus.cluster.corpus.SelectionAddresses;
import org.struclus.cluster.corpus.Workspace;
import org.struclus.work.Workers;

/** A corpus on many machines. Only samples, sums and the groups' results come to this one. */
final class ShardedCorpus implements Corpus {
  private final Shards shards;
  private final Corpus here;
  // The sample key at each position, once a column has told them.
  private long[] sampleKeys = {};
  private long overruns;

  /** Takes the workers of this machine, for the parallel parts of decisions. */
  ShardedCorpus(Shards shards, Workers workers) {
    this.shards = shards;
    here = new LocalCorpus(List.of(), workers);
  }

  private record Results<R>(Map<Integer, R> byKey, long overruns) implements Serializable {}

  @Override
  public long[] pass(int counters, Pass pass) {
    long[] sums = shards.advance((shard, state) -> shard.after(pass, counters, state));
    overruns += sums[counters];
    return Arrays.copyOf(sums, counters);
  }

  @Override
  public <R> SortedMap<Integer, R> groups(
      Grouping grouping, int limit, Reads reads, GroupTask<R> task) {
    return shuffle(
        (shard, state) -> {
          Int2ObjectOpenHashMap<List<DistinctGraph>> groups = new Int2ObjectOpenHashMap<>();
          shard
              .items(state)
              .forEachOrdered(item -> Corpus.addToGroup(groups, grouping.keyOf(item), item, limit));
          return parcels(groups, reads);
        },
        limit,
        task);
  }

  @Override
  public long[] column(Column column) {
    long[] pairs =
        shards.gather(
            (shard, state) ->
                shard
                    .items(state)
                    .flatMapToLong(item -> LongStream.of(item.sampleKey, column.of(item)))
                    .toArray(),
            ShardedCorpus::mergePairs);
    long[] values = new long[pairs.length / 2];
    Arrays.setAll(values, i -> pairs[2 * i + 1]);
    sampleKeys = new long[values.length];
    Arrays.setAll(sampleKeys, i -> pairs[2 * i]);
    return values;
  }

  // Both hold a sample key and a value for each item, in the order of the sample keys.
  private static long[] mergePairs(long[] one, long[] other) {
    long[] merged = new long[one.length + other.length];
    for (int i = 0, a = 0, b = 0; i < merged.length; i += 2) {
      boolean first = b == other.length || (a < one.length && one[a] < other[b]);
      merged[i] = first ? one[a++] : other[b++];
      merged[i + 1] = first ? one[a++] : other[b++];
    }
    return merged;
  }

  @Override
  public <R> List<R> selections(List<int[]> positions, Reads reads, GroupTask<R> task) {
    if (positions.isEmpty()) {
      return List.of();
    }
    if (sampleKeys.length == 0) {
      column(item -> 0);
    }
    SelectionAddresses addresses = new SelectionAddresses(sampleKeys, positions);
    return List.copyOf(
        shuffle(
                (shard, state) -> parcels(addresses.sort(shard.items(state)), reads),
                Integer.MAX_VALUE,
                task)
            .values());
  }

  private <R> SortedMap<Integer, R> shuffle(
      Shards.Visit<Map<Integer, byte[]>> split, int limit, GroupTask<R> task) {
    List<Results<R>> shares =
        shards.shuffle(
            split,
            (one, other) -> GraphParcels.merge(one, other, limit),
            groups -> run(task, groups));
    SortedMap<Integer, R> results = new TreeMap<>();
    for (Results<R> share : shares) {
      results.putAll(share.byKey);
      overruns += share.overruns;
    }
    return results;
  }

  // The sample keys travel first. As a group, every shard would send a whole sample to one machine.
  @Override
  public List<DistinctGraph> sample(Filter filter, int limit) {
    long[] first =
        shards.gather(
            (shard, state) ->
                shard
                    .items(state)
                    .filter(filter)
                    .limit(limit)
                    .mapToLong(item -> item.sampleKey)
                    .toArray(),
            (one, other) ->
                LongStream.concat(LongStream.of(one), LongStream.of(other))
                    .sorted()
                    .limit(limit)
                    .toArray());
    if (first.length == 0) {
      return List.of();
    }
    long last = first[first.length - 1];
    ArrayList<byte[]> parcels =
        shards.gather(
            (shard, state) -> {
              List<DistinctGraph> own =
                  shard
                      .items(state)
                      .takeWhile(item -> item.sampleKey <= last)
                      .filter(filter)
                      .toList();
              return new ArrayList<>(List.of(GraphParcels.pack(own, Reads.ALL)));
            },
            (one, other) -> new ArrayList<>(Stream.concat(one.stream(), other.stream()).toList()));
    return parcels.stream()
        .flatMap(parcel -> GraphParcels.unpack(parcel).stream())
        .sorted(DistinctGraph.SAMPLE_ORDER)
        .limit(limit)
        .toList();
  }

  @Override
  public <R> List<R> tasks(int count, Task<R> task) {
    return here.tasks(count, task);
  }

  @Override
  public long overruns() {
    return overruns + here.overruns();
  }

  private static Map<Integer, byte[]> parcels(
      Map<Integer, List<DistinctGraph>> groups, Reads reads) {
    Map<Integer, byte[]> parcels = new HashMap<>();
    groups.forEach((key, group) -> parcels.put(key, GraphParcels.pack(group, reads)));
    return parcels;
  }

  private static <R> Results<R> run(
      GroupTask<R> task, Iterator<Map.Entry<Integer, byte[]>> groups) {
    Workspace workspace = new Workspace(() -> {});
    Map<Integer, R> results = new HashMap<>();
    groups.forEachRemaining(
        group ->
            results.put(
                group.getKey(),
                task.run(group.getKey(), GraphParcels.unpack(group.getValue()), workspace)));
    return new Results<>(results, workspace.overruns());
  }
}
