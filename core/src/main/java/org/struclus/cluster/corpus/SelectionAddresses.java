package org.struclus.cluster.corpus;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Tells a shard, which knows its items only by their sample keys, the selections that each is in.
 */
public final class SelectionAddresses implements Serializable {
  private static final long serialVersionUID = 1;

  private final long[] sampleKeys;
  // The selections of position p lie from starts[p] to starts[p + 1].
  private final int[] starts;
  private final int[] selections;

  /** Takes the sample key at each position, and the positions of each selection. */
  public SelectionAddresses(long[] sampleKeys, List<int[]> positions) {
    this.sampleKeys = sampleKeys;
    starts = new int[sampleKeys.length + 1];
    positions.forEach(selection -> Arrays.stream(selection).forEach(p -> starts[p + 1]++));
    for (int p = 0; p < sampleKeys.length; p++) {
      starts[p + 1] += starts[p];
    }
    selections = new int[starts[sampleKeys.length]];
    int[] next = starts.clone();
    for (int selection = 0; selection < positions.size(); selection++) {
      for (int p : positions.get(selection)) {
        selections[next[p]++] = selection;
      }
    }
  }

  /** Returns the items of each selection, in the order given. */
  public Map<Integer, List<DistinctGraph>> sort(Stream<DistinctGraph> items) {
    Int2ObjectOpenHashMap<List<DistinctGraph>> groups = new Int2ObjectOpenHashMap<>();
    items.forEachOrdered(
        item -> {
          int p = Arrays.binarySearch(sampleKeys, item.sampleKey);
          for (int at = starts[p]; at < starts[p + 1]; at++) {
            Corpus.addToGroup(groups, selections[at], item, Integer.MAX_VALUE);
          }
        });
    return groups;
  }
}
