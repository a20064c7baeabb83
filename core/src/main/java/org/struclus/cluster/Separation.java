package org.struclus.cluster;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.struclus.graph.LabelledGraph;

/**
 * Keeps the paper's clusters apart. Two patterns are similar if their maximum common subgraph makes
 * up a set share of the larger one.
 */
final class Separation {
  private final Corpus corpus;
  private final Parameters parameters;
  private final double minSimilarity;
  // The representatives of clusters that were all found to be apart from each other last time.
  private Set<Set<LabelledGraph>> apart = Set.of();

  Separation(Corpus corpus, Parameters parameters) {
    this.corpus = corpus;
    this.parameters = parameters;
    minSimilarity =
        1
            - StrictMath.pow(
                1 - parameters.get(Parameter.MERGE_SIMILARITY),
                parameters.get(Parameter.RESOLUTION));
  }

  /** Returns the largest of several greedy sets in which no two patterns are similar. */
  List<LabelledGraph> dissimilarSet(List<LabelledGraph> patterns, long seed) {
    List<BitSet> similarEarlier =
        corpus.tasks(
            patterns.size(),
            (i, scratch) -> {
              BitSet row = new BitSet();
              for (int j = 0; j < i; j++) {
                row.set(j, areSimilar(patterns.get(i), patterns.get(j), scratch));
              }
              return row;
            });
    Random random = new Random(seed);
    int[] order = IntStream.range(0, patterns.size()).toArray();
    IntArrayList largest = new IntArrayList();
    for (int trial = 0; trial < parameters.get(Parameter.PRE_CLUSTER_TRIALS); trial++) {
      IntArrayList set = new IntArrayList();
      for (int i : IntArrays.shuffle(order, random)) {
        if (set.intStream()
            .noneMatch(j -> similarEarlier.get(Math.max(i, j)).get(Math.min(i, j)))) {
          set.add(i);
        }
      }
      largest = set.size() > largest.size() ? set : largest;
    }
    return largest.intStream().mapToObj(patterns::get).toList();
  }

  /**
   * Returns each cluster's id after merging, or -1 if it is empty. Merging is transitive, and the
   * new ids follow the order of the old.
   */
  int[] mergedIds(Partition partition) {
    List<Set<LabelledGraph>> keys =
        partition.clusters().stream().map(c -> Set.copyOf(c.representatives())).toList();
    BitSet known = new BitSet();
    Set<Set<LabelledGraph>> unclaimed = new HashSet<>(apart);
    IntStream.range(0, keys.size()).filter(c -> unclaimed.remove(keys.get(c))).forEach(known::set);
    List<int[]> similarEarlier =
        corpus.tasks(
            keys.size(),
            (i, scratch) ->
                IntStream.range(0, partition.size(i) > 0 ? i : 0)
                    .filter(j -> partition.size(j) > 0 && !(known.get(i) && known.get(j)))
                    .filter(j -> shouldMerge(partition, i, j, scratch))
                    .toArray());
    DisjointSets sets = new DisjointSets(keys.size());
    apart = new HashSet<>();
    for (int c = 0; c < keys.size(); c++) {
      for (int other : similarEarlier.get(c)) {
        sets.join(c, other);
      }
      if (similarEarlier.get(c).length == 0 && partition.size(c) > 0) {
        apart.add(keys.get(c));
      }
    }
    return sets.number(c -> partition.size(c) > 0);
  }

  // Clusters with few representatives have few pairs, and must still be able to merge.
  private boolean shouldMerge(Partition partition, int i, int j, Scratch scratch) {
    List<LabelledGraph> first = partition.clusters().get(i).representatives();
    List<LabelledGraph> second = partition.clusters().get(j).representatives();
    int untested = first.size() * second.size();
    int needed = Math.min(parameters.get(Parameter.MERGE_PAIRS), untested);
    for (; needed > 0 && needed <= untested; untested--) {
      int pair = untested - 1;
      if (areSimilar(first.get(pair / second.size()), second.get(pair % second.size()), scratch)) {
        needed--;
      }
    }
    return needed == 0;
  }

  private boolean areSimilar(LabelledGraph first, LabelledGraph second, Scratch scratch) {
    scratch.cancellation.run();
    int size = (int) Math.ceil(minSimilarity * Math.max(first.size(), second.size()) - 1e-9);
    return scratch.commonSubgraph.reaches(first, second, size);
  }
}
