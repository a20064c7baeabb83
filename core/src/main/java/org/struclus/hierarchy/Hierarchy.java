package org.struclus.hierarchy;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.struclus.cluster.Assignment;
import org.struclus.cluster.Clustering;
import org.struclus.cluster.Model;
import org.struclus.graph.LabelledGraph;
import org.struclus.hierarchy.draft.TreeSearch;
import org.struclus.work.Workers;

/**
 * The tree of cores of a clustering, and the place of each of its graphs. Core ids count from 0,
 * level by level, and siblings with more graphs come first.
 *
 * <pre>{@code
 * Hierarchy hierarchy = Hierarchy.of(graphs, clustering);
 * LabelledGraph deepest = hierarchy.tree().core(hierarchy.coreOf(0));
 * }</pre>
 */
public final class Hierarchy {
  private final CoreTree tree;
  private final int[] places;
  private final int[] counts;

  private Hierarchy(TreeSearch.Result result) {
    tree = new CoreTree(result.cores(), result.parents(), result.representatives());
    places = result.places();
    counts = new int[tree.coreCount()];
    for (int place : places) {
      for (int core = place; core != CoreTree.NONE; core = tree.parent(core)) {
        counts[core]++;
      }
    }
  }

  /** Finds the tree of a run's graphs, on the calling thread. */
  public static Hierarchy of(List<LabelledGraph> graphs, Clustering clustering) {
    return of(
        graphs, clustering::assignment, clustering.model(), Workers.onCallingThread(), phase -> {});
  }

  /**
   * Finds the tree. It depends neither on the order of the graphs nor on the number of workers.
   *
   * @param assignments where the graph at each position belongs; their coverage plays no part. A
   *     member that lacks its representative counts as noise
   * @param progress is told the name of each phase
   */
  public static Hierarchy of(
      List<LabelledGraph> graphs,
      IntFunction<Assignment> assignments,
      Model model,
      Workers workers,
      Consumer<String> progress) {
    return new Hierarchy(TreeSearch.run(graphs, assignments, model, workers, progress));
  }

  public CoreTree tree() {
    return tree;
  }

  /** Returns the deepest core of the graph at this position, or {@link CoreTree#NONE}. */
  public int coreOf(int graph) {
    return places[graph];
  }

  /** Returns how many graphs hang at or below a core. */
  public int graphCount(int core) {
    return counts[core];
  }

  /** Returns how many graphs have a core. */
  public int placed() {
    int placed = 0;
    for (int place : places) {
      placed += place == CoreTree.NONE ? 0 : 1;
    }
    return placed;
  }
}
