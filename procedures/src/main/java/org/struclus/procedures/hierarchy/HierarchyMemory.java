package org.struclus.procedures.hierarchy;

import java.util.stream.IntStream;
import org.struclus.hierarchy.CoreTree;
import org.struclus.procedures.read.InputCensus;
import org.struclus.procedures.runtime.MemoryReservation.Need;
import org.struclus.procedures.store.catalog.LabelSwitch;
import org.struclus.procedures.store.model.CachedTree;

/**
 * Predicts the most live heap that finding and storing a tree of cores adds to the server's. The
 * constants leave room above the peak that {@code benchmarks/run speed DATA --only hierarchy
 * --hierarchy-heap} reports.
 */
final class HierarchyMemory {
  /** A member's ids and membership, its place in the draft, and the headers of its arrays. */
  private static final long PER_GRAPH = 550;

  /** Each vertex or edge of a graph, in the graph and in its share of the draft's cores. */
  private static final long PER_ELEMENT = 16;

  /** A member's ids and its core once the tree is found, and their order while it is written. */
  private static final long PER_GRAPH_IN_RESULT = 250;

  /** A worker's transaction, parser and search stacks. */
  private static final long PER_WORKER = 1 << 20;

  private final long fixed;
  private final LabelSwitch replaced;

  HierarchyMemory(long modelBytes, int concurrency, LabelSwitch replaced) {
    fixed = modelBytes + concurrency * PER_WORKER;
    this.replaced = replaced;
  }

  /** Returns the amount for the search, or for the switch afterwards if that is more. */
  Need need(InputCensus census) {
    long search = Math.round(census.count() * (PER_GRAPH + PER_ELEMENT * census.meanSize()));
    // The new tree is taken to be as large as the old one.
    long publishing = census.count() * PER_GRAPH_IN_RESULT + 2 * replaced.bytes();
    return new Need(
        fixed + Math.max(search, publishing),
        "Finding the cores of " + census.count() + " structures",
        "cluster a part of them, find its cores and add the rest with struclus.assign");
  }

  /** Returns what is held once the graphs are let go. */
  long ofResult(long graphs, CoreTree tree) {
    long elements =
        IntStream.range(0, tree.coreCount()).mapToLong(id -> tree.core(id).size()).sum();
    return fixed
        + graphs * PER_GRAPH_IN_RESULT
        + CachedTree.estimateBytes(tree.coreCount(), elements);
  }
}
