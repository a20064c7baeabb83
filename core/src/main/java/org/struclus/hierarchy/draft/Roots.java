package org.struclus.hierarchy.draft;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.struclus.graph.EdgeLabels;
import org.struclus.graph.LabelledGraph;
import org.struclus.match.Pattern;
import org.struclus.mine.RingSystems;
import org.struclus.work.Workers;

/**
 * Files each twig under its senior ring system. A rare system hangs under the senior common one
 * that it contains, as acridine does under quinoline.
 */
final class Roots {
  private static final Comparator<LabelledGraph> SENIORITY =
      Comparator.comparingInt(Roots::ringCount)
          .thenComparing(system -> !system.hasOneLabel())
          .thenComparing(Roots::isUnsaturated)
          .thenComparingInt(LabelledGraph::size)
          .thenComparingLong(LabelledGraph::key);

  private Roots() {}

  /**
   * Returns the ring systems with their twigs, and then the common cores of the twigs without a
   * ring.
   */
  static List<Twig> over(List<Twig> twigs, Workers workers) {
    List<Optional<LabelledGraph>> seniors =
        workers.map(
            twigs.size(),
            () -> twigs,
            (all, i) -> RingSystems.of(all.get(i).graph).stream().max(SENIORITY));
    Map<LabelledGraph, Twig> bySystem = new LinkedHashMap<>();
    List<Twig> ringless = new ArrayList<>();
    for (int i = 0; i < twigs.size(); i++) {
      seniors
          .get(i)
          .map(system -> bySystem.computeIfAbsent(system, it -> Twig.core(it, List.of())).children)
          .orElse(ringless)
          .add(twigs.get(i));
    }
    Map<Twig, Integer> weights =
        bySystem.values().stream().collect(Collectors.toMap(system -> system, Twig::weight));
    List<Twig> systems = new ArrayList<>(bySystem.values());
    systems.sort(Comparator.comparingInt(system -> -weights.getOrDefault(system, 0)));
    int main = Math.min(TreeRules.MAIN_ROOTS, systems.size());
    List<Twig> roots = new ArrayList<>(systems.subList(0, main));
    adopt(roots, systems.subList(main, systems.size()), workers);
    roots.addAll(Subseries.ofOrphans(ringless, workers));
    return roots;
  }

  // Those that no root takes become roots themselves.
  private static void adopt(List<Twig> roots, List<Twig> rare, Workers workers) {
    // A benzene ring says nothing of the system that it is part of.
    List<Twig> hosts =
        roots.stream()
            .filter(root -> !root.graph.hasOneLabel() || ringCount(root.graph) > 1)
            .sorted(Comparator.comparing((Twig root) -> root.graph, SENIORITY).reversed())
            .toList();
    List<Pattern> patterns = hosts.stream().map(host -> Pattern.of(host.graph)).toList();
    List<Integer> chosen =
        workers.map(
            rare.size(),
            CommonCores::new,
            (common, i) ->
                IntStream.range(0, hosts.size())
                    .filter(host -> common.isWholeIn(rare.get(i).graph, patterns.get(host)))
                    .findFirst()
                    .orElse(-1));
    int[] adopted = new int[hosts.size()];
    for (int i = 0; i < rare.size(); i++) {
      int host = chosen.get(i);
      boolean taken = host >= 0 && adopted[host]++ < TreeRules.MOST_ADOPTED;
      (taken ? hosts.get(host).children : roots).add(rare.get(i));
    }
  }

  private static int ringCount(LabelledGraph system) {
    return system.edgeCount() - system.vertexCount() + 1;
  }

  private static boolean isUnsaturated(LabelledGraph system) {
    return IntStream.range(0, 2 * system.edgeCount())
        .map(system::arcLabel)
        .anyMatch(label -> label == EdgeLabels.AROMATIC || label == EdgeLabels.DOUBLE);
  }
}
