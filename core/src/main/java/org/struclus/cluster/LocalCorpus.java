package org.struclus.cluster;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Queue;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.struclus.work.Workers;

/** A corpus in this JVM's heap, worked on by a caller's threads. */
final class LocalCorpus implements Corpus, Scratch.Sharing {
  private static final int BATCH = 128;

  private final List<Item> items;
  private final Workers workers;
  // Passes visit similar items one after another. Similar graphs meet the same patterns,
  // which then stay in the processor's cache however large the model is.
  private int[] visitingOrder;
  private final Queue<Scratch> scratches = new ConcurrentLinkedQueue<>();
  private final Deque<Scratch> idle = new ConcurrentLinkedDeque<>();

  /** Takes distinct items in any order. */
  LocalCorpus(List<Item> items, Workers workers) {
    // Sorting the lots apart from their items spares a trip to memory for each comparison.
    long[] lots = items.stream().mapToLong(item -> item.lot).toArray();
    int[] order = IntStream.range(0, lots.length).toArray();
    LongArrays.radixSortIndirect(order, lots, true);
    this.items = IntStream.of(order).mapToObj(items::get).toList();
    this.workers = workers;
    visitingOrder = IntStream.range(0, lots.length).toArray();
  }

  @Override
  public long[] pass(int counters, Pass pass) {
    Queue<long[]> shares = new ConcurrentLinkedQueue<>();
    inBatches(
        () -> {
          long[] share = new long[counters];
          shares.add(share);
          return (i, scratch) -> pass.visit(items.get(i), share, scratch);
        });
    long[] sums = new long[counters];
    for (long[] share : shares) {
      for (int i = 0; i < counters; i++) {
        sums[i] += share[i];
      }
    }
    return sums;
  }

  @Override
  public <R> SortedMap<Integer, R> groups(
      Grouping grouping, int limit, Reads reads, GroupTask<R> task) {
    int[] keyOf = new int[items.size()];
    inBatches(() -> (i, scratch) -> keyOf[i] = grouping.keyOf(items.get(i)));
    Int2ObjectOpenHashMap<List<Item>> groups = new Int2ObjectOpenHashMap<>();
    for (int i = 0; i < keyOf.length; i++) {
      Corpus.addToGroup(groups, keyOf[i], items.get(i), limit);
    }
    if (groups.size() > 1
        && 2 * IntStream.of(keyOf).filter(key -> key >= 0).count() > keyOf.length) {
      IntArrays.radixSortIndirect(visitingOrder, keyOf, false);
    }
    // Large groups start first, so that none of them is left to run alone at the end.
    List<Integer> keys = new ArrayList<>(groups.keySet());
    keys.sort(Comparator.comparingInt((Integer key) -> -groups.get((int) key).size()));
    List<R> results =
        tasks(
            keys.size(),
            (i, scratch) -> task.run(keys.get(i), groups.get((int) keys.get(i)), scratch));
    SortedMap<Integer, R> byKey = new TreeMap<>();
    for (int i = 0; i < keys.size(); i++) {
      byKey.put(keys.get(i), results.get(i));
    }
    return byKey;
  }

  @Override
  public long[] column(Column column) {
    long[] values = new long[items.size()];
    inBatches(() -> (i, scratch) -> values[i] = column.of(items.get(i)));
    return values;
  }

  @Override
  public <R> List<R> selections(List<int[]> positions, Reads reads, GroupTask<R> task) {
    return tasks(
        positions.size(),
        (i, scratch) ->
            task.run(i, IntStream.of(positions.get(i)).mapToObj(items::get).toList(), scratch));
  }

  @Override
  public void arrange(int[] positions) {
    visitingOrder = positions;
  }

  @Override
  public <R> List<R> tasks(int count, Task<R> task) {
    return workers.map(count, () -> this, (unused, i) -> run(i, task));
  }

  @Override
  public <R> List<R> share(int count, Task<R> task) {
    return workers.share(count, i -> run(i, task));
  }

  @Override
  public long overruns() {
    return scratches.stream().mapToLong(Scratch::overruns).sum();
  }

  private interface Visitor {
    void visit(int position, Scratch scratch);
  }

  // Each worker makes a visitor of its own.
  private void inBatches(Supplier<Visitor> newVisitor) {
    workers.map(
        (items.size() + BATCH - 1) / BATCH,
        newVisitor,
        (visitor, batch) ->
            run(
                batch,
                (unused, scratch) -> {
                  int from = batch * BATCH;
                  int to = Math.min(items.size(), from + BATCH);
                  int fetched = prefetch(from, to);
                  for (int i = from; i < to; i++) {
                    visitor.visit(visitingOrder[i], scratch);
                  }
                  return fetched;
                }));
  }

  // In a loop this small the processor waits for many items at once, and not for one after another.
  // The result only keeps the compiler from removing it.
  private int prefetch(int from, int to) {
    int sum = 0;
    for (int i = from; i < to; i++) {
      sum += items.get(visitingOrder[i]).contained.length;
    }
    return sum;
  }

  private <R> R run(int index, Task<R> task) {
    Scratch scratch = idle.pollFirst();
    if (scratch == null) {
      scratch = new Scratch(workers::checkCancelled, this);
      scratches.add(scratch);
    }
    R result = task.run(index, scratch);
    idle.addFirst(scratch);
    return result;
  }
}
