package org.struclus.neighbours;

import java.io.Serializable;
import java.util.Arrays;

/**
 * For each of many sets, the most similar others that have been met, most similar first. Threads
 * may fill the lists of different sets.
 *
 * <p>Each pair has two measures from 0 to 1: its <em>similarity</em>, in which all features count
 * alike, and its <em>kinship</em>, in which those of a common core count most.
 */
public final class NeighbourLists implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int ONE = Short.MAX_VALUE;

  private final int length;
  // The similarity, the complement of the neighbour, and the kinship. Larger is nearer.
  private final long[][] lists;

  /** Starts an empty list of at most this length for each set. */
  public NeighbourLists(int sets, int length) {
    this.length = length;
    lists = new long[sets][];
    Arrays.fill(lists, new long[0]);
  }

  public int setCount() {
    return lists.length;
  }

  public int size(int set) {
    return lists[set].length;
  }

  public int neighbour(int set, int rank) {
    return neighbour(lists[set][rank]);
  }

  public float similarity(int set, int rank) {
    return (float) (lists[set][rank] >>> 48) / ONE;
  }

  public float kinship(int set, int rank) {
    return (float) (char) lists[set][rank] / ONE;
  }

  /** Returns the kinship of this rank among a set's kinships, highest first, or 0 past the last. */
  public float kinshipOfRank(int set, int rank) {
    long[] list = lists[set];
    // The highest value that more than `rank` of them reach, bit by bit.
    int value = 0;
    for (int bit = Integer.highestOneBit(ONE); bit > 0; bit >>>= 1) {
      int below = 0;
      for (long entry : list) {
        below += ((char) entry - (value | bit)) >>> 31;
      }
      value |= list.length - below > rank ? bit : 0;
    }
    return (float) value / ONE;
  }

  /** Takes in the lists of a block, whose sets have these ascending numbers here. */
  public void addAll(NeighbourLists block, int[] numbers) {
    long[] merged = new long[length];
    for (int set = 0; set < numbers.length; set++) {
      long[] known = lists[numbers[set]];
      long[] found = block.lists[set];
      int size = 0;
      for (int a = 0, b = 0; size < length && (a < known.length || b < found.length); size++) {
        long old = a < known.length ? known[a] : -1;
        long fresh = b < found.length ? renumbered(found[b], numbers) : -1;
        merged[size] = Math.max(old, fresh);
        a += old >> 16 == merged[size] >> 16 ? 1 : 0;
        b += fresh >> 16 == merged[size] >> 16 ? 1 : 0;
      }
      lists[numbers[set]] = size == known.length ? known : new long[size];
      System.arraycopy(merged, 0, lists[numbers[set]], 0, size);
    }
  }

  /** Sets a list to {@link #entry entries} in any order. */
  void set(int set, long[] entries) {
    for (int i = 1; i < entries.length; i++) {
      long entry = entries[i];
      int slot = i;
      for (; slot > 0 && entries[slot - 1] < entry; slot--) {
        entries[slot] = entries[slot - 1];
      }
      entries[slot] = entry;
    }
    lists[set] = entries;
  }

  static long entry(int neighbour, float similarity, float kinship) {
    return (long) (ONE * similarity) << 48 | field(neighbour) | (char) (ONE * kinship);
  }

  private static long renumbered(long entry, int[] numbers) {
    return (entry & ~field(0)) | field(numbers[neighbour(entry)]);
  }

  private static long field(int neighbour) {
    return Integer.toUnsignedLong(~neighbour) << 16;
  }

  private static int neighbour(long entry) {
    return ~(int) (entry >>> 16);
  }
}
