package org.struclus.neighbours;

import java.util.Arrays;

/** For each of many sets, its most similar others so far. Of two equals, the first offered wins. */
final class TopLists {
  // What a newcomer to each list must beat.
  final float[] thresholds;

  private final int length;
  private final int[] neighbours;
  private final float[] similarities;

  TopLists(int sets, int length, float minSimilarity) {
    this.length = length;
    neighbours = new int[sets * length];
    similarities = new float[sets * length];
    thresholds = new float[sets];
    Arrays.fill(neighbours, -1);
    Arrays.fill(similarities, minSimilarity);
    Arrays.fill(thresholds, minSimilarity);
  }

  /** Returns the neighbour of this rank, best first, or -1 past the last. */
  int neighbour(int set, int rank) {
    return rank < length ? neighbours[set * length + rank] : -1;
  }

  float similarity(int set, int rank) {
    return similarities[set * length + rank];
  }

  void offer(int set, int neighbour, float similarity) {
    if (similarity > thresholds[set]) {
      int last = (set + 1) * length - 1;
      int slot = last;
      for (; slot > set * length && similarities[slot - 1] < similarity; slot--) {
        similarities[slot] = similarities[slot - 1];
        neighbours[slot] = neighbours[slot - 1];
      }
      similarities[slot] = similarity;
      neighbours[slot] = neighbour;
      thresholds[set] = similarities[last];
    }
  }
}
