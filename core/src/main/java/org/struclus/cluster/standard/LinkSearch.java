package org.struclus.cluster.standard;

import java.util.List;
import java.util.stream.IntStream;
import org.struclus.cluster.corpus.Corpus;
import org.struclus.cluster.corpus.DistinctGraph;
import org.struclus.graph.Hashing;
import org.struclus.neighbours.BlockSearch;
import org.struclus.neighbours.FeaturePrevalence;
import org.struclus.neighbours.MinHash;
import org.struclus.neighbours.NeighbourLists;

/**
 * Finds each item's nearest neighbours in linear time.
 *
 * <p>An exact search is quadratic, so it runs only inside blocks. The items are cut into blocks
 * several times, each time along another {@link MinHash} order, and the finds are pooled. One cut
 * tears a series apart, but not the same way twice, and no later step knows of the blocks.
 */
final class LinkSearch {
  private LinkSearch() {}

  /** Returns the lists of the items at these ascending positions, numbered as they are given. */
  static NeighbourLists among(
      int[] positions, Corpus corpus, FeaturePrevalence prevalence, long seed) {
    int n = positions.length;
    BlockSearch search =
        new BlockSearch(prevalence, Tuning.NEIGHBOURS, (float) Tuning.MIN_SIMILARITY, Tuning.KIN);
    NeighbourLists lists = new NeighbourLists(n, Tuning.NEIGHBOURS);
    // Up to this size, one exact search costs no more than all the blockings.
    boolean whole = n <= Tuning.BLOCK * Tuning.BLOCKINGS;
    for (int round = 0; round < (whole ? 1 : Tuning.BLOCKINGS); round++) {
      List<int[]> blocks =
          whole
              ? List.of(IntStream.range(0, n).toArray())
              : blocks(keys(positions, corpus, prevalence, Hashing.mix(seed, round)));
      List<NeighbourLists> found =
          corpus.selections(
              blocks.stream().map(block -> at(positions, block)).toList(),
              Corpus.Reads.STATE_AND_FEATURES,
              (key, items, workspace) ->
                  search.in(
                      items.stream().map(DistinctGraph::features).toList(), workspace.asTasks()));
      corpus.tasks(
          blocks.size(),
          (b, workspace) -> {
            lists.addAll(found.get(b), blocks.get(b));
            return b;
          });
    }
    return lists;
  }

  /** Returns the positions that some numbers stand for. */
  static int[] at(int[] positions, int[] numbers) {
    return IntStream.of(numbers).map(i -> positions[i]).toArray();
  }

  /** Cuts the order of keys into the blocks that are searched. */
  static List<int[]> blocks(long[] keys) {
    return MinHash.blocks(keys, Tuning.BLOCK);
  }

  private static long[] keys(
      int[] positions, Corpus corpus, FeaturePrevalence prevalence, long seed) {
    MinHash hash =
        new MinHash(
            seed,
            feature -> {
              double holders = (double) prevalence.share(feature) * positions.length;
              return prevalence.rarity(feature) * holders / (holders + Tuning.FEW_HOLDERS);
            });
    long[] all = corpus.column(item -> hash.key(item.features()));
    return IntStream.of(positions).mapToLong(p -> all[p]).toArray();
  }
}
