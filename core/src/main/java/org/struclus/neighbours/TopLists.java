package org.struclus.neighbours;

import java.util.Arrays;

/**
 * For each of many sets, its most similar others so far. Of two equals, the lower number wins.
 * Threads may fill the lists of different sets.
 */
final class TopLists {
  final int length;
  // The similarity's bits above the complement of the neighbour, so that larger is better.
  private final long[] entries;

  TopLists(int sets, int length, float minSimilarity) {
    this.length = length;
    entries = new long[sets * length];
    Arrays.fill(entries, entry(-1, minSimilarity));
  }

  /** Returns the neighbour of this rank, best first, or -1 past the last. */
  int neighbour(int set, int rank) {
    return rank < length ? ~(int) entries[set * length + rank] : -1;
  }

  int size(int set) {
    int size = length;
    while (size > 0 && neighbour(set, size - 1) < 0) {
      size--;
    }
    return size;
  }

  float similarity(int set, int rank) {
    return Float.intBitsToFloat((int) (entries[set * length + rank] >>> 32));
  }

  /** Returns the similarity that a newcomer to a list must reach. */
  float threshold(int set) {
    return similarity(set, length - 1);
  }

  void offer(int set, int neighbour, float similarity) {
    long entry = entry(neighbour, similarity);
    int first = set * length;
    int slot = first + length - 1;
    if (entry > entries[slot]) {
      for (; slot > first && entries[slot - 1] < entry; slot--) {
        entries[slot] = entries[slot - 1];
      }
      entries[slot] = entry;
    }
  }

  private static long entry(int neighbour, float similarity) {
    return (long) Float.floatToRawIntBits(similarity) << 32 | (~neighbour & 0xFFFFFFFFL);
  }
}
