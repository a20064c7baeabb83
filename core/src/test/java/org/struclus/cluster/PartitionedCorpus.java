package org.struclus.cluster;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A corpus that behaves like several machines: items lie in random partitions, and whatever travels
 * between the loop and a partition is serialised.
 */
final class PartitionedCorpus implements Corpus {
  private final List<List<Item>> partitions = new ArrayList<>();
  private long overruns;

  PartitionedCorpus(List<Item> items, int count) {
    Random random = new Random(count);
    IntStream.range(0, count).forEach(i -> partitions.add(new ArrayList<>()));
    items.forEach(item -> partitions.get(random.nextInt(count)).add(item));
  }

  @Override
  public long[] pass(int counters, Pass pass) {
    long[] sums = new long[counters];
    for (List<Item> partition : partitions) {
      Pass shipped = shipped(pass);
      long[] own = new long[counters];
      Scratch scratch = new Scratch(() -> {});
      partition.forEach(item -> shipped.visit(item, own, scratch));
      IntStream.range(0, counters).forEach(i -> sums[i] += own[i]);
      overruns += scratch.overruns();
    }
    return sums;
  }

  @Override
  public <R> SortedMap<Integer, R> groups(Grouping grouping, int limit, GroupTask<R> task) {
    SortedMap<Integer, List<Item>> groups = new TreeMap<>();
    for (List<Item> partition : partitions) {
      Grouping shipped = shipped(grouping);
      partition.forEach(
          item -> groups.computeIfAbsent(shipped.keyOf(item), key -> new ArrayList<>()).add(item));
    }
    SortedMap<Integer, R> results = new TreeMap<>();
    GroupTask<R> shipped = shipped(task);
    Scratch scratch = new Scratch(() -> {});
    groups
        .tailMap(0)
        .forEach(
            (key, items) -> {
              List<Item> first = items.stream().sorted(Item.SAMPLE_ORDER).limit(limit).toList();
              results.put(key, shipped(shipped.run(key, shipped(first), scratch)));
            });
    overruns += scratch.overruns();
    return results;
  }

  @Override
  public <R> List<R> tasks(int count, Task<R> task) {
    Scratch scratch = new Scratch(() -> {});
    List<R> results = IntStream.range(0, count).mapToObj(i -> task.run(i, scratch)).toList();
    overruns += scratch.overruns();
    return results;
  }

  @Override
  public long overruns() {
    return overruns;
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
