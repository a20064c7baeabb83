package org.struclus.benchmarks.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.struclus.cluster.Clustering;
import org.struclus.hierarchy.CoreTree;
import org.struclus.hierarchy.Hierarchy;

/**
 * Clusters or a tree, as the groups that each molecule lies in.
 *
 * @param paths for each molecule its groups, from its own up to the root
 */
public record NestedGroups(List<? extends List<?>> paths) {
  private static final int LARGEST_ROOTS = 100;

  public static NestedGroups of(Clustering clustering, int graphs) {
    return new NestedGroups(
        IntStream.range(0, graphs)
            .mapToObj(clustering::assignment)
            .map(it -> it.isNoise() ? List.of() : List.of(it.cluster()))
            .toList());
  }

  public static NestedGroups of(Hierarchy hierarchy, int graphs) {
    return new NestedGroups(
        IntStream.range(0, graphs)
            .map(hierarchy::coreOf)
            .mapToObj(
                own ->
                    IntStream.iterate(own, it -> it != CoreTree.NONE, hierarchy.tree()::parent)
                        .boxed()
                        .toList())
            .toList());
  }

  public int groupCount() {
    return sizes(paths).size();
  }

  public double placedShare() {
    return (double) roots().size() / paths.size();
  }

  /** Returns the share of the placed molecules that lie under the 100 largest roots. */
  public double shareOfLargestRoots() {
    List<List<?>> roots = roots();
    return sizes(roots).values().stream()
            .sorted((a, b) -> b - a)
            .limit(LARGEST_ROOTS)
            .mapToDouble(size -> size)
            .sum()
        / roots.size();
  }

  /** Returns the most groups that lie directly below one. */
  public int mostChildren() {
    Map<Object, List<?>> parents = new HashMap<>();
    for (List<?> path : paths) {
      for (int i = 1; i < path.size(); i++) {
        parents.put(path.get(i - 1), List.of(path.get(i)));
      }
    }
    return sizes(List.copyOf(parents.values())).values().stream().reduce(0, Math::max);
  }

  /**
   * Returns the F of each class's best group, averaged. Molecules of a negative class are
   * strangers.
   */
  public double meanBestF(List<Integer> classes) {
    Map<Integer, List<List<?>>> byClass = new HashMap<>();
    for (int i = 0; i < paths.size(); i++) {
      if (classes.get(i) >= 0) {
        byClass.computeIfAbsent(classes.get(i), it -> new ArrayList<>()).add(paths.get(i));
      }
    }
    Map<Object, Integer> sizes = sizes(paths);
    return byClass.values().stream()
        .mapToDouble(
            members ->
                sizes(members).entrySet().stream()
                    .mapToDouble(
                        it ->
                            2.0
                                * it.getValue()
                                / (members.size() + sizes.getOrDefault(it.getKey(), 0)))
                    .max()
                    .orElse(0))
        .average()
        .orElse(Double.NaN);
  }

  private List<List<?>> roots() {
    return paths.stream()
        .filter(path -> !path.isEmpty())
        .<List<?>>map(path -> path.subList(path.size() - 1, path.size()))
        .toList();
  }

  private static Map<Object, Integer> sizes(List<? extends List<?>> paths) {
    Map<Object, Integer> sizes = new HashMap<>();
    paths.forEach(path -> path.forEach(group -> sizes.merge(group, 1, Integer::sum)));
    return sizes;
  }
}
