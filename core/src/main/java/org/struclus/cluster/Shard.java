package org.struclus.cluster;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.struclus.cluster.corpus.Corpus;
import org.struclus.cluster.corpus.DistinctGraph;
import org.struclus.cluster.corpus.Workspace;
import org.struclus.cluster.loop.DistinctGraphs;
import org.struclus.graph.LabelledGraph;
import org.struclus.work.Workers;

/**
 * The part of a run's graphs that one machine holds. It is immutable: what the loop changes is in a
 * {@link State}, so a step that is lost can be run again.
 */
public final class Shard implements Serializable {
  private static final long serialVersionUID = 1;

  // In the order of samples.
  private final DistinctGraph[] items;
  private final int[] itemOfGraph;

  /**
   * Takes graphs in any order. All graphs with one {@link LabelledGraph#key} must be in one shard.
   */
  public Shard(List<LabelledGraph> graphs, Parameters parameters) {
    DistinctGraphs input = new DistinctGraphs(graphs, parameters, Workers.onCallingThread());
    items =
        input.distinct().stream().sorted(DistinctGraph.SAMPLE_ORDER).toArray(DistinctGraph[]::new);
    Object2IntOpenHashMap<DistinctGraph> positions = new Object2IntOpenHashMap<>(items.length);
    for (int i = 0; i < items.length; i++) {
      positions.put(items[i], i);
    }
    itemOfGraph = new int[graphs.size()];
    Arrays.setAll(itemOfGraph, graph -> positions.getInt(input.item(graph)));
  }

  /** What the loop knows of a shard's graphs after a step. It is immutable. */
  public static final class State implements Serializable {
    private static final long serialVersionUID = 1;

    private final int[] clusters;
    private final int[] representatives;
    // The patterns of item i lie from starts[i] to starts[i + 1].
    private final int[] starts;
    private final int[] contained;
    // Only those that are not 0: a large model has far more counters than a shard has graphs.
    private final int counterCount;
    private final int[] counted;
    private final long[] counts;

    private State(DistinctGraph[] items, long[] counters) {
      counterCount = counters.length;
      counted = IntStream.range(0, counterCount).filter(i -> counters[i] != 0).toArray();
      counts = IntStream.of(counted).mapToLong(i -> counters[i]).toArray();
      clusters = new int[items.length];
      representatives = new int[items.length];
      starts = new int[items.length + 1];
      IntArrayList patterns = new IntArrayList();
      for (int i = 0; i < items.length; i++) {
        clusters[i] = items[i].cluster;
        representatives[i] = items[i].representative;
        patterns.addElements(patterns.size(), items[i].contained);
        starts[i + 1] = patterns.size();
      }
      contained = patterns.toIntArray();
    }

    /** Returns what the step counted. */
    public long[] counters() {
      long[] counters = new long[counterCount];
      for (int i = 0; i < counted.length; i++) {
        counters[counted[i]] = counts[i];
      }
      return counters;
    }

    /** Returns whether the graphs stand as in another state, whatever was counted. */
    public boolean isLike(State other) {
      return Arrays.equals(clusters, other.clusters)
          && Arrays.equals(representatives, other.representatives)
          && Arrays.equals(starts, other.starts)
          && Arrays.equals(contained, other.contained);
    }
  }

  /** Returns the state before the first step. */
  public State firstState() {
    return new State(items, new long[0]);
  }

  /** Returns an item in a state. Changing it changes neither. */
  DistinctGraph item(int i, State state) {
    DistinctGraph item = items[i].standIn();
    item.cluster = state.clusters[i];
    item.representative = state.representatives[i];
    item.contained = Arrays.copyOfRange(state.contained, state.starts[i], state.starts[i + 1]);
    return item;
  }

  DistinctGraph itemOfGraph(int graph, State state) {
    return item(itemOfGraph[graph], state);
  }

  /** Returns the items in a state, in the order of samples. */
  Stream<DistinctGraph> items(State state) {
    return IntStream.range(0, items.length).mapToObj(i -> item(i, state));
  }

  /** Runs a pass. After its own counters comes the number of overruns. */
  State after(Corpus.Pass pass, int counters, State before) {
    // Similar graphs meet the same patterns, which then stay in the processor's cache.
    int[] order = IntStream.range(0, items.length).toArray();
    IntArrays.radixSortIndirect(order, before.clusters, false);
    DistinctGraph[] visited = items(before).toArray(DistinctGraph[]::new);
    long[] sums = new long[counters];
    Workspace workspace = new Workspace(() -> {});
    for (int i : order) {

      pass.visit(visited[i], sums, workspace);
    }
    long[] all = Arrays.copyOf(sums, counters + 1);
    all[counters] = workspace.overruns();
    return new State(visited, all);
  }
}
