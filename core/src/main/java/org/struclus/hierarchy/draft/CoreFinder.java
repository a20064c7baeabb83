package org.struclus.hierarchy.draft;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.List;
import java.util.stream.Stream;
import org.struclus.graph.LabelledGraph;
import org.struclus.match.Matcher;
import org.struclus.match.Pattern;
import org.struclus.match.PatternIndex;
import org.struclus.work.Tasks;

/** Lists the cores of a tree under which a graph may hang. Threads can share it. */
public final class CoreFinder {
  private static final int PER_TASK = 512;

  private final Pattern[] patterns;
  private final int[] sizes;
  private final long[] keys;
  private final int[] parents;
  private final IntArrayList[] children;
  private final PatternIndex index;

  /** Takes cores whose parents come before them, and are negative for roots. */
  public CoreFinder(List<LabelledGraph> cores, int[] parents, Tasks tasks) {
    this.parents = parents.clone();
    patterns = new Pattern[cores.size()];
    tasks.inRanges(
        patterns.length,
        PER_TASK,
        (from, to) -> {
          for (int core = from; core < to; core++) {
            patterns[core] = Pattern.of(cores.get(core));
          }
        });
    sizes = cores.stream().mapToInt(LabelledGraph::size).toArray();
    keys = cores.stream().mapToLong(LabelledGraph::key).toArray();
    children = Stream.generate(IntArrayList::new).limit(cores.size()).toArray(IntArrayList[]::new);
    for (int core = 0; core < parents.length; core++) {
      if (parents[core] >= 0) {
        children[parents[core]].add(core);
      }
    }
    index = new PatternIndex(cores, tasks);
  }

  /**
   * Lists the cores that a graph contains at or below one, or in the whole tree if it lacks that.
   *
   * @param start a core, or a negative number
   */
  public void find(LabelledGraph graph, int start, Matcher matcher, IntArrayList found) {
    if (start < 0 || !matcher.contains(graph, patterns[start])) {
      findAnywhere(graph, matcher, found);
      return;
    }
    found.clear();
    found.add(start);
    for (int head = 0; head < found.size(); head++) {
      IntArrayList below = children[found.getInt(head)];
      for (int i = 0; i < below.size(); i++) {
        if (matcher.contains(graph, patterns[below.getInt(i)])) {
          found.add(below.getInt(i));
        }
      }
    }
  }

  /** Returns whether a graph that may hang under two cores takes the first. */
  public boolean isDeeper(int core, int other, int[] levels) {
    if (levels[core] != levels[other]) {
      return levels[core] > levels[other];
    }
    return sizes[core] == sizes[other] ? keys[core] < keys[other] : sizes[core] > sizes[other];
  }

  private void findAnywhere(LabelledGraph graph, Matcher matcher, IntArrayList found) {
    index.candidates(graph, matcher, found);
    int[] cores = found.elements();
    IntArrays.unstableSort(cores, 0, found.size());
    int kept = 0;
    for (int i = 0; i < found.size(); i++) {
      int parent = parents[cores[i]];
      if ((parent < 0 || IntArrays.binarySearch(cores, 0, kept, parent) >= 0)
          && matcher.contains(graph, patterns[cores[i]])) {
        cores[kept++] = cores[i];
      }
    }
    found.size(kept);
  }
}
