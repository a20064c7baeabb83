package org.struclus.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.struclus.graph.LabelledGraph;
import org.struclus.work.Workers;

/** Shards in one list that behave like several machines: whatever travels is serialised. */
public final class ListShards implements Shards {
  private final List<Shard> shards = new ArrayList<>();
  private List<Shard.State> states;

  /** Clusters graphs on shards, and checks that the result is the one of a single machine. */
  public static void assertSameOn(
      int count, List<LabelledGraph> graphs, Parameters parameters, Clustering expected) {
    List<List<Integer>> positions = new ArrayList<>();
    IntStream.range(0, count).forEach(s -> positions.add(new ArrayList<>()));
    for (int i = 0; i < graphs.size(); i++) {
      positions.get(Math.floorMod(parameters.prepare(graphs.get(i)).key(), count)).add(i);
    }
    ListShards held =
        new ListShards(
            positions.stream().map(own -> own.stream().map(graphs::get).toList()).toList(),
            parameters);

    ShardedClustering actual =
        StruClus.cluster(held, parameters, Workers.onCallingThread(), phase -> {});

    assertThat(actual.model().clusters()).isEqualTo(expected.model().clusters());
    for (int s = 0; s < count; s++) {
      for (int i = 0; i < positions.get(s).size(); i++) {
        int position = positions.get(s).get(i);
        Assignment to = actual.assignment(held.shards.get(s), held.states.get(s), i);
        assertThat(to).isEqualTo(expected.assignment(position));
        if (!to.isNoise() && expected.summary(to.cluster()).exemplar() == position) {
          assertThat(actual.isExemplar(held.shards.get(s), held.states.get(s), i)).isTrue();
        }
      }
    }
    for (int c = 0; c < expected.model().clusters().size(); c++) {
      assertThat(actual.summary(c))
          .usingRecursiveComparison()
          .ignoringFields("exemplar")
          .isEqualTo(expected.summary(c));
    }
  }

  private ListShards(List<List<LabelledGraph>> parts, Parameters parameters) {
    parts.forEach(graphs -> shards.add(shipped(new Shard(graphs, parameters))));
    states = shards.stream().map(Shard::firstState).toList();
  }

  @Override
  public long[] advance(Visit<Shard.State> step) {
    states = visit(step);
    long[] sums = new long[states.get(0).counters().length];
    for (Shard.State state : states) {
      long[] own = state.counters();
      Arrays.setAll(sums, i -> sums[i] + own[i]);
    }
    return sums;
  }

  @Override
  public <T extends Serializable> T gather(Visit<T> visit, Merge<T> merge) {
    return visit(visit).stream().reduce(shipped(merge)).orElseThrow();
  }

  @Override
  public <R extends Serializable> List<R> shuffle(
      Visit<Map<Integer, byte[]>> split, Merge<byte[]> merge, Reduce<R> reduce) {
    List<Map<Integer, byte[]>> shares = List.of(new HashMap<>(), new HashMap<>());
    for (Map<Integer, byte[]> values : visit(split)) {
      values.forEach((key, value) -> shares.get(key & 1).merge(key, value, merge));
    }
    return shares.stream()
        .map(share -> shipped(shipped(reduce).apply(share.entrySet().iterator())))
        .toList();
  }

  private <R> List<R> visit(Visit<R> visit) {
    Visit<R> copy = shipped(visit);
    return IntStream.range(0, shards.size())
        .mapToObj(s -> shipped(copy.apply(shards.get(s), states.get(s))))
        .toList();
  }

  @SuppressWarnings({"unchecked", "BanSerializableRead"})
  static <T> T shipped(T value) {
    try {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
        out.writeObject(value);
      }
      return (T) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new AssertionError(e);
    }
  }
}
