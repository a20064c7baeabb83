package org.struclus.cluster.paper;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.struclus.cluster.Parameter;
import org.struclus.cluster.Parameters;
import org.struclus.cluster.corpus.Corpus;
import org.struclus.cluster.corpus.Workspace;
import org.struclus.cluster.loop.Partition;
import org.struclus.graph.LabelledGraph;

/**
 * Keeps the paper's clusters apart. Two patterns are similar if their maximum common subgraph makes
 * up a set share of the larger one.
 *
 * <p>Merging asks for a higher share than the paper's, which unrelated patterns often reach by
 * chance. The share must not follow the mean coverage: each wrong merger would lower that mean, and
 * so let the next one through.
 */
final class Separation {
  private final Corpus corpus;
  private final Parameters parameters;
  private final boolean mergesOnFewPairs;
  private final double minSimilarity;
  private final double minMergeSimilarity;

  Separation(Corpus corpus, Parameters parameters) {
    this.corpus = corpus;
    this.parameters = parameters;
    Departures departures = Departures.of(parameters);
    mergesOnFewPairs = departures.mergesOnFewPairs();
    double resolution = parameters.get(Parameter.RESOLUTION);
    minSimilarity = atResolution(parameters.get(Parameter.MERGE_SIMILARITY), resolution);
    minMergeSimilarity =
        Math.max(minSimilarity, atResolution(departures.minMergeSimilarity(), resolution));
  }

  private static double atResolution(double similarity, double resolution) {
    return 1 - StrictMath.pow(1 - similarity, resolution);
  }

  /** Returns the largest of several greedy sets in which no two patterns are similar. */
  List<LabelledGraph> dissimilarSet(List<LabelledGraph> patterns, long seed) {
    List<BitSet> similarEarlier =
        corpus.tasks(
            patterns.size(),
            (i, workspace) -> {
              BitSet row = new BitSet();
              for (int j = 0; j < i; j++) {
                row.set(j, areSimilar(patterns.get(i), patterns.get(j), minSimilarity, workspace));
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
   * Returns each cluster's id after merging, or -1 if it is empty. A cluster merges with at most
   * one other, since chains of similar pairs would join clusters that share nothing.
   */
  int[] mergedIds(Partition partition) {
    List<int[]> partners =
        corpus.tasks(
            partition.clusterCount(),
            (i, workspace) ->
                IntStream.range(0, partition.size(i) > 0 ? i : 0)
                    .filter(j -> partition.size(j) > 0)
                    .filter(j -> shouldMerge(partition, i, j, workspace))
                    .toArray());
    int[] ids = new int[partition.clusterCount()];
    BitSet paired = new BitSet();
    int count = 0;
    for (int c = 0; c < ids.length; c++) {
      OptionalInt partner = IntStream.of(partners.get(c)).filter(j -> !paired.get(j)).findFirst();
      if (partner.isPresent()) {
        ids[c] = ids[partner.getAsInt()];
        paired.set(c);
        paired.set(partner.getAsInt());
      } else {
        ids[c] = partition.size(c) > 0 ? count++ : -1;
      }
    }
    return ids;
  }

  private boolean shouldMerge(Partition partition, int i, int j, Workspace workspace) {
    List<LabelledGraph> first = partition.clusters().get(i).representatives();
    List<LabelledGraph> second = partition.clusters().get(j).representatives();
    int untested = first.size() * second.size();
    int pairs = parameters.get(Parameter.MERGE_PAIRS);
    int needed = mergesOnFewPairs ? Math.min(pairs, untested) : pairs;
    for (; needed > 0 && needed <= untested; untested--) {
      LabelledGraph a = first.get((untested - 1) / second.size());
      LabelledGraph b = second.get((untested - 1) % second.size());
      needed -= areSimilar(a, b, minMergeSimilarity, workspace) ? 1 : 0;
    }
    return needed == 0;
  }

  private static boolean areSimilar(
      LabelledGraph a, LabelledGraph b, double share, Workspace workspace) {
    workspace.cancellation.run();
    double size = share * Math.max(a.size(), b.size());
    return workspace.commonSubgraph.reaches(a, b, (int) Math.ceil(size - 1e-9));
  }
}
