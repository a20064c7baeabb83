package org.struclus.hierarchy.draft;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.struclus.graph.DisjointSets;
import org.struclus.graph.LabelledGraph;
import org.struclus.work.Workers;

/**
 * Joins relatives under their common cores, the closest first. This brings together what a varied
 * ring or linker has split into several clusters, and gives their noisy analogues a home.
 */
final class Families {
  // The pairs that are compared side by side. It is fixed, so that the workers change nothing.
  private static final int ROUND = 512;

  private final Twig[] tops;
  private final DisjointSets joinedTwigs;
  private final int[] weights;
  private final long[] sizes;
  // Two families have many links, and their cores need comparing only once.
  private final Set<List<Twig>> compared = new HashSet<>();

  private Families(List<Twig> twigs) {
    tops = twigs.toArray(new Twig[0]);
    joinedTwigs = new DisjointSets(tops.length);
    weights = twigs.stream().mapToInt(Twig::weight).toArray();
    sizes = twigs.stream().mapToLong(Families::totalSize).toArray();
  }

  /** Returns the families, and the twigs that joined none. */
  static List<Twig> of(List<Twig> twigs, Workers workers) {
    Families families = new Families(twigs);
    List<Relatives.Link> links = Relatives.among(twigs, workers);
    List<Relatives.Link> waiting = new ArrayList<>();
    for (int next = 0; next < links.size() || !waiting.isEmpty(); ) {
      int end = Math.min(links.size(), next + ROUND - waiting.size());
      waiting.addAll(links.subList(next, end));
      next = end;
      waiting = families.join(waiting, workers);
    }
    return IntStream.range(0, twigs.size())
        .filter(families.joinedTwigs::isLeader)
        .mapToObj(i -> families.tops[i])
        .toList();
  }

  // A family takes part in one comparison of a round. Returns the links that have to wait.
  private List<Relatives.Link> join(List<Relatives.Link> links, Workers workers) {
    List<Relatives.Link> later = new ArrayList<>();
    List<int[]> pairs = new ArrayList<>();
    IntSet busy = new IntOpenHashSet();
    for (Relatives.Link link : links) {
      int a = joinedTwigs.leader(link.a());
      int b = joinedTwigs.leader(link.b());
      if (busy.contains(a) || busy.contains(b)) {
        later.add(link);
      } else if (a != b && compared.add(List.of(tops[Math.min(a, b)], tops[Math.max(a, b)]))) {
        busy.add(a);
        busy.add(b);
        pairs.add(new int[] {Math.min(a, b), Math.max(a, b)});
      }
    }
    List<Optional<Twig>> joined =
        workers.map(
            pairs.size(),
            CommonCores::new,
            (common, p) -> family(pairs.get(p)[0], pairs.get(p)[1], common));
    for (int p = 0; p < pairs.size(); p++) {
      if (joined.get(p).isPresent()) {
        int a = pairs.get(p)[0];
        int b = pairs.get(p)[1];
        tops[a] = joined.get(p).get();
        joinedTwigs.absorb(a, b);
        weights[a] += weights[b];
        sizes[a] += sizes[b];
      }
    }
    return later;
  }

  private Optional<Twig> family(int a, int b, CommonCores common) {
    double meanSize = (double) (sizes[a] + sizes[b]) / Math.max(1, weights[a] + weights[b]);
    double needed =
        Math.max(
            TreeRules.FAMILY_COVERAGE * meanSize, Math.min(TreeRules.BEYOND_CHANCE, meanSize / 2));
    if (Math.min(tops[a].graph.size(), tops[b].graph.size()) < needed) {
      return Optional.empty();
    }
    LabelledGraph core = common.between(tops[a].graph, tops[b].graph);
    if (core == null
        || core.size() < needed
        || !common.isWholeInBoth(core, tops[a].graph, tops[b].graph)) {
      return Optional.empty();
    }
    Twig family = Twig.core(core, List.of());
    for (Twig part : List.of(tops[a], tops[b])) {
      if (part.isCore && part.graph.size() == core.size()) {
        // The core is this part's own, so the other one hangs below it.
        part.children.add(part.equals(tops[a]) ? tops[b] : tops[a]);
        return Optional.of(part);
      }
      family.children.add(part);
    }
    return Optional.of(family);
  }

  private static long totalSize(Twig twig) {
    return twig.isCore
        ? twig.children.stream().mapToLong(Families::totalSize).sum()
        : twig.graph.size();
  }
}
