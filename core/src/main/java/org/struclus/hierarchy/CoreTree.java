package org.struclus.hierarchy;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.struclus.cluster.Assignment;
import org.struclus.graph.LabelledGraph;
import org.struclus.hierarchy.draft.CoreFinder;
import org.struclus.match.Matcher;
import org.struclus.work.Tasks;

/**
 * Cores that each contain their parent, and the rule that places a graph under one. It is
 * immutable, and threads can share it.
 *
 * <p>A member of a cluster hangs under the deepest core that it contains at or below its
 * representative's, and any other graph under the deepest of all. Among equally deep cores the
 * largest wins.
 */
public final class CoreTree {
  /** Stands for the parent of a root, and for the core of a graph that contains none. */
  public static final int NONE = -1;

  private final List<LabelledGraph> cores;
  private final int[] parents;
  private final int[] levels;
  private final int[][] representatives;
  private volatile @Nullable CoreFinder finder;

  /**
   * Restores a tree from what its getters returned. A core's position is its id.
   *
   * @param parents for each core an earlier one, or {@link #NONE}
   * @param representatives for each cluster and rank the representative's core, or {@link #NONE}
   */
  public CoreTree(List<LabelledGraph> cores, int[] parents, int[][] representatives) {
    this.cores = List.copyOf(cores);
    this.parents = parents.clone();
    this.representatives = new int[representatives.length][];
    Arrays.setAll(this.representatives, cluster -> representatives[cluster].clone());
    levels = new int[cores.size()];
    for (int core = 0; core < levels.length; core++) {
      if (parents[core] < NONE || parents[core] >= core) {
        throw new IllegalArgumentException(
            "the parent of core " + core + " is not an earlier core");
      }
      levels[core] = parents[core] == NONE ? 0 : levels[parents[core]] + 1;
    }
  }

  public int coreCount() {
    return cores.size();
  }

  /** Returns a core's pattern, which has ring marks and whole rings. */
  public LabelledGraph core(int core) {
    return cores.get(core);
  }

  public int parent(int core) {
    return parents[core];
  }

  /** Returns how many cores lie above a core. */
  public int level(int core) {
    return levels[core];
  }

  public int rootCount() {
    return (int) Arrays.stream(parents).filter(parent -> parent == NONE).count();
  }

  /** Returns the number of levels. */
  public int depth() {
    return Arrays.stream(levels).max().orElse(-1) + 1;
  }

  /** Returns the core that stands for a cluster's representative, or {@link #NONE}. */
  public int coreOfRepresentative(int cluster, int rank) {
    return representatives[cluster][rank];
  }

  /** Returns a placer for one thread. */
  public Placer placer() {
    return new Placer();
  }

  /** Places graphs in this tree. It owns scratch space, so threads cannot share it. */
  public final class Placer {
    private final Matcher matcher = new Matcher();
    private final IntArrayList found = new IntArrayList();

    private Placer() {}

    /** Returns the core of a graph that the clustering has assigned, or {@link #NONE}. */
    public int place(LabelledGraph graph, Assignment assignment) {
      int start =
          assignment.isNoise()
              ? NONE
              : coreOfRepresentative(assignment.cluster(), assignment.representative());
      CoreFinder known = finder();
      known.find(graph.withRingMarks(true).canonical(), start, matcher, found);
      int best = NONE;
      for (int i = 0; i < found.size(); i++) {
        int core = found.getInt(i);
        best = best == NONE || known.isDeeper(core, best, levels) ? core : best;
      }
      return best;
    }
  }

  // Threads that race here each build an equal value, which does no harm.
  private CoreFinder finder() {
    CoreFinder known = finder;
    if (known == null) {
      known = new CoreFinder(cores, parents, Tasks.ALONE);
      finder = known;
    }
    return known;
  }
}
