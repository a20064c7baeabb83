package org.struclus.cluster;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.struclus.graph.LabelledGraph;

/**
 * Merges clusters that their representatives cannot tell apart: most members of each contain the
 * other's first representative. A family that was found in two blocks ends up like that.
 */
final class Twins {
  private static final int SAMPLE = 50;
  private static final double MOST = 0.7;

  private Twins() {}

  /** Merges pairs of twins, each into the earlier of the two. */
  static Partition merge(Corpus corpus, Partition partition) {
    Model model = partition.model;
    SortedMap<Integer, int[]> fitting =
        corpus.groups(
            item -> item.cluster,
            SAMPLE,
            Corpus.Reads.STATE,
            (c, members, scratch) -> fitting(model, members, scratch));
    int[] targets = IntStream.range(0, partition.clusterCount()).toArray();
    boolean[] paired = new boolean[targets.length];
    fitting.forEach(
        (c, others) -> {
          for (int other : others) {
            if (other < c
                && !paired[c]
                && !paired[other]
                && Arrays.binarySearch(fitting.getOrDefault(other, new int[0]), c) >= 0) {
              targets[c] = other;
              paired[c] = true;
              paired[other] = true;
            }
          }
        });
    int[] leaving = IntStream.range(0, targets.length).filter(c -> targets[c] != c).toArray();
    if (leaving.length == 0) {
      return partition;
    }
    List<Cluster> clusters = new ArrayList<>(model.clusters());
    // The update then chooses among them. A new, common core would have to be sought in all graphs.
    for (int c : leaving) {
      List<LabelledGraph> united =
          Stream.of(targets[c], c)
              .flatMap(twin -> clusters.get(twin).representatives().stream())
              .distinct()
              .toList();
      clusters.set(targets[c], clusters.get(targets[c]).withRepresentatives(united));
      clusters.set(c, clusters.get(c).withRepresentatives(List.of()));
    }
    return partition.move(
        model.withClusters(clusters),
        (item, scratch) -> item.cluster = item.cluster < 0 ? item.cluster : targets[item.cluster]);
  }

  // The clusters, in ascending order, whose first representative most of these members contain.
  private static int[] fitting(Model model, List<Item> members, Scratch scratch) {
    Catalogue catalogue = model.catalogue();
    Int2IntOpenHashMap counts = new Int2IntOpenHashMap();
    for (Item member : members) {
      catalogue.slotsIn(member, scratch.found);
      for (int i = 0; i < scratch.found.size(); i++) {
        int slot = scratch.found.getInt(i);
        if (slot == catalogue.slot(catalogue.clusterOf(slot), 0)) {
          counts.addTo(catalogue.clusterOf(slot), 1);
        }
      }
    }
    return counts
        .keySet()
        .intStream()
        .filter(c -> counts.get(c) >= MOST * members.size())
        .sorted()
        .toArray();
  }
}
