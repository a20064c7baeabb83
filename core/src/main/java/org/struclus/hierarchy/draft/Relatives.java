package org.struclus.hierarchy.draft;

import it.unimi.dsi.fastutil.chars.CharArrayList;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.struclus.graph.Features;
import org.struclus.graph.LabelledGraph;
import org.struclus.neighbours.BlockSearch;
import org.struclus.neighbours.FeaturePrevalence;
import org.struclus.neighbours.MinHash;
import org.struclus.neighbours.NeighbourLists;
import org.struclus.work.Tasks;
import org.struclus.work.Workers;

/** Finds the clusters and noise graphs that are alike, by their features and in linear time. */
final class Relatives {
  private static final int BLOCK = 2048;
  private static final int BLOCKINGS = 3;

  /** Two positions among the twigs, the lower first. */
  record Link(int a, int b, float closeness) {}

  private Relatives() {}

  /** Returns the links that have a core at one end or both, closest first. */
  static List<Link> among(List<Twig> twigs, Workers workers) {
    List<char[]> sets = workers.map(twigs.size(), () -> twigs, (all, i) -> features(all.get(i)));
    NeighbourLists lists = neighbours(sets, workers);
    List<Link> links = new ArrayList<>();
    for (int a = 0; a < twigs.size(); a++) {
      for (int rank = 0; rank < lists.size(a); rank++) {
        int b = lists.neighbour(a, rank);
        if (twigs.get(a).isCore || twigs.get(b).isCore) {
          links.add(new Link(Math.min(a, b), Math.max(a, b), lists.similarity(a, rank)));
        }
      }
    }
    return links.stream()
        .distinct()
        .sorted(
            Comparator.comparingDouble((Link link) -> -link.closeness)
                .thenComparingInt(Link::a)
                .thenComparingInt(Link::b))
        .toList();
  }

  private static NeighbourLists neighbours(List<char[]> sets, Workers workers) {
    long[] holders = new long[Features.COUNT];
    for (char[] set : sets) {
      for (char feature : set) {
        holders[feature]++;
      }
    }
    FeaturePrevalence prevalence = new FeaturePrevalence(holders, sets.size());
    BlockSearch search =
        new BlockSearch(prevalence, TreeRules.RELATIVES, (float) TreeRules.RELATED, 0);
    NeighbourLists lists = new NeighbourLists(sets.size(), TreeRules.RELATIVES);
    boolean whole = sets.size() <= BLOCK * BLOCKINGS;
    for (int round = 0; round < (whole ? 1 : BLOCKINGS); round++) {
      // A feature that one set has alone brings no two together.
      MinHash hash = new MinHash(round, f -> holders[f] < 2 ? 0 : prevalence.rarity(f));
      List<int[]> blocks =
          MinHash.blocks(
              sets.stream().mapToLong(hash::key).toArray(), whole ? BLOCK * BLOCKINGS : BLOCK);
      List<NeighbourLists> found =
          workers.map(
              blocks.size(),
              () -> search,
              (same, b) ->
                  same.in(IntStream.of(blocks.get(b)).mapToObj(sets::get).toList(), Tasks.ALONE));
      for (int b = 0; b < blocks.size(); b++) {
        lists.addAll(found.get(b), blocks.get(b));
      }
    }
    return lists;
  }

  private static char[] features(Twig twig) {
    if (!twig.isCore) {
      return Features.of(twig.graph);
    }
    List<LabelledGraph> members = new ArrayList<>();
    collect(twig, members);
    int sampled = Math.min(members.size(), TreeRules.PROFILED);
    int needed = (int) Math.ceil(TreeRules.TYPICAL * sampled);
    Int2IntOpenHashMap counts = new Int2IntOpenHashMap(256);
    CharArrayList typical = new CharArrayList();
    for (long i = 0; i < sampled; i++) {
      for (char feature : Features.of(members.get((int) (i * members.size() / sampled)))) {
        if (counts.addTo(feature, 1) + 1 == needed) {
          typical.add(feature);
        }
      }
    }
    return typical.toCharArray();
  }

  private static void collect(Twig twig, List<LabelledGraph> graphs) {
    if (!twig.isCore) {
      graphs.add(twig.graph);
    }
    twig.children.forEach(child -> collect(child, graphs));
  }
}
