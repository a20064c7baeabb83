package org.struclus.cluster;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Tells a shard, which knows its items only by their lots, the selections that each is in. */
final class Addresses implements Serializable {
  private static final long serialVersionUID = 1;

  private final long[] lots;
  // The selections of position p lie from starts[p] to starts[p + 1].
  private final int[] starts;
  private final int[] selections;

  /** Takes the lot at each position, and the positions of each selection. */
  Addresses(long[] lots, List<int[]> positions) {
    this.lots = lots;
    starts = new int[lots.length + 1];
    positions.forEach(selection -> Arrays.stream(selection).forEach(p -> starts[p + 1]++));
    for (int p = 0; p < lots.length; p++) {
      starts[p + 1] += starts[p];
    }
    selections = new int[starts[lots.length]];
    int[] next = starts.clone();
    for (int selection = 0; selection < positions.size(); selection++) {
      for (int p : positions.get(selection)) {
        selections[next[p]++] = selection;
      }
    }
  }

  /** Returns the items of each selection, in the order given. */
  Map<Integer, List<Item>> sort(Stream<Item> items) {
    Int2ObjectOpenHashMap<List<Item>> groups = new Int2ObjectOpenHashMap<>();
    items.forEachOrdered(
        item -> {
          int p = Arrays.binarySearch(lots, item.lot);
          for (int at = starts[p]; at < starts[p + 1]; at++) {
            Corpus.addToGroup(groups, selections[at], item, Integer.MAX_VALUE);
          }
        });
    return groups;
  }
}
