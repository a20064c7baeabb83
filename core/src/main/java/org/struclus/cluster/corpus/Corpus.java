package org.struclus.cluster.corpus;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.function.Predicate;

/**
 * All the graphs of a run, wherever they are held. The loop reaches them only through passes and
 * groups, whose results do not depend on how the graphs are divided among threads or machines.
 */
public interface Corpus {
  /** Visits one item, may change its state, and adds to integer counters. */
  @FunctionalInterface
  interface Pass extends Serializable {
    void visit(DistinctGraph item, long[] counters, Workspace workspace);
  }

  /** Names an item's group, or none by a negative number. */
  @FunctionalInterface
  interface Grouping extends Serializable {
    int keyOf(DistinctGraph item);
  }

  /** Works on one group alone, and does not change its items. */
  @FunctionalInterface
  interface GroupTask<R> extends Serializable {
    R run(int key, List<DistinctGraph> items, Workspace workspace);
  }

  /** One of many independent tasks that need no items beyond those they were given. */
  @FunctionalInterface
  interface Task<R> {
    R run(int index, Workspace workspace);
  }

  /** Describes one item by a number, and does not change it. */
  @FunctionalInterface
  interface Column extends Serializable {
    long of(DistinctGraph item);
  }

  /** How much of its items a group's task reads. The rest does not travel between machines. */
  enum Reads {
    STATE,
    STATE_AND_FEATURES,
    ALL
  }

  /** Runs a pass over every item and returns the sums of its counters. */
  long[] pass(int counters, Pass pass);

  /**
   * Runs a task on the first {@code limit} items of each group, in {@link
   * DistinctGraph#SAMPLE_ORDER}.
   */
  <R> SortedMap<Integer, R> groups(Grouping grouping, int limit, Reads reads, GroupTask<R> task);

  /**
   * Returns a column for all items. An item's <em>position</em> is its place in a sample of all.
   */
  long[] column(Column column);

  /** Runs a task on each list of ascending positions. The lists may overlap, and none is empty. */
  <R> List<R> selections(List<int[]> positions, Reads reads, GroupTask<R> task);

  /** Offers an order of all positions in which similar items lie together. It is only a hint. */
  default void arrange(int[] positions) {}

  /** Runs the parallel part of a decision, and returns the results in the order of the tasks. */
  <R> List<R> tasks(int count, Task<R> task);

  /** Returns how many searches have hit their bound so far. */
  long overruns();

  /** Adds an item to its group, unless it has none or that is full. */
  static void addToGroup(
      Int2ObjectMap<List<DistinctGraph>> groups, int key, DistinctGraph item, int limit) {
    if (key >= 0) {
      List<DistinctGraph> group = groups.computeIfAbsent(key, unused -> new ArrayList<>());
      if (group.size() < limit) {
        group.add(item);
      }
    }
  }

  /** Which items a sample is drawn from. */
  @FunctionalInterface
  interface Filter extends Predicate<DistinctGraph>, Serializable {}

  /** Returns the first items that pass a filter, in {@link DistinctGraph#SAMPLE_ORDER}. */
  default List<DistinctGraph> sample(Filter filter, int limit) {
    return groups(
            item -> filter.test(item) ? 0 : -1, limit, Reads.ALL, (key, items, workspace) -> items)
        .getOrDefault(0, List.of());
  }
}
