package org.struclus.cluster.corpus;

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
public final class LocalCorpus implements Corpus, Workspace.Sharing {
  private static final int BATCH = 128;

  private final List<DistinctGraph> items;
  private final Workers workers;
  // Passes visit similar items one after another. Similar graphs meet the same patterns,
  // which then stay in the processor's cache however large the model is.
  private int[] visitingOrder;
  private final Queue<Workspace> workspaces = new ConcurrentLinkedQueue<>();
  private final Deque<Workspace> idle = new ConcurrentLinkedDeque<>();

  /** Takes distinct items in any order. */
  public LocalCorpus(List<DistinctGraph> items, Workers workers) {
    // Sorting the sample keys apart from their items spares a trip to memory for each comparison.
    long[] sampleKeys = items.stream().mapToLong(item -> item.sampleKey).toArray();
    int[] order = IntStream.range(0, sampleKeys.length).toArray();
    LongArrays.radixSortIndirect(order, sampleKeys, true);
    this.items = IntStream.of(order).mapToObj(items::get).toList();
    this.workers = workers;
    visitingOrder = IntStream.range(0, sampleKeys.length).toArray();
  }

  @Override
  public long[] pass(int counters, Pass pass) {
    Queue<long[]> shares = new ConcurrentLinkedQueue<>();
    inBatches(
        () -> {
          long[] share = new long[counters];
          shares.add(share);
          return (i, workspace) -> pass.visit(items.get(i), share, workspace);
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
    inBatches(() -> (i, workspace) -> keyOf[i] = grouping.keyOf(items.get(i)));
    Int2ObjectOpenHashMap<List<DistinctGraph>> groups = new Int2ObjectOpenHashMap<>();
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
            (i, workspace) -> task.run(keys.get(i), groups.get((int) keys.get(i)), workspace));
    SortedMap<Integer, R> byKey = new TreeMap<>();
    for (int i = 0; i < keys.size(); i++) {
      byKey.put(keys.get(i), results.get(i));
    }
    return byKey;
  }

  @Override
  public long[] column(Column column) {
    long[] values = new long[items.size()];
    inBatches(() -> (i, workspace) -> values[i] = column.of(items.get(i)));
    return values;
  }

  @Override
  public <R> List<R> selections(List<int[]> positions, Reads reads, GroupTask<R> task) {
    return tasks(
        positions.size(),
        (i, workspace) ->
            task.run(i, IntStream.of(positions.get(i)).mapToObj(items::get).toList(), workspace));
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
    return workspaces.stream().mapToLong(Workspace::overruns).sum();
  }

  private interface Visitor {
    void visit(int position, Workspace workspace);
  }

  // Each worker makes a visitor of its own.
  private void inBatches(Supplier<Visitor> newVisitor) {
    workers.map(
        (items.size() + BATCH - 1) / BATCH,
        newVisitor,
        (visitor, batch) ->
            run(
                batch,
                (unused, workspace) -> {
                  int from = batch * BATCH;
                  int to = Math.min(items.size(), from + BATCH);
                  int fetched = prefetch(from, to);
                  for (int i = from; i < to; i++) {
                    visitor.visit(visitingOrder[i], workspace);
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
    Workspace workspace = idle.pollFirst();
    if (workspace == null) {
      workspace = new Workspace(workers::checkCancelled, this);
      workspaces.add(workspace);
    }
    R result = task.run(index, workspace);
    idle.addFirst(workspace);
    return result;
  }
}
