package org.struclus.neighbours;

import java.util.Arrays;

/**
 * Many counters, held as one bit set for each binary digit, so that a machine word adds to 64 of
 * them or compares 64 of them at once (O'Neil and Quass 1997, "bit-sliced indexes").
 */
final class SlicedCounters {
  /** So many bit sets are added in one sweep. */
  static final int GROUP = 8;

  private static final int LOW_DIGITS = 3;

  private final int words;
  private final long[][] digits = new long[Character.SIZE + 1][];
  private final long[] carries;
  private int digitCount;
  // No counter is above this, so the digits beyond its own need no carry.
  private int bound;

  SlicedCounters(int words) {
    this.words = words;
    carries = new long[words];
  }

  /** Sets all counters to zero, with room to count up to a maximum. */
  void clear(int maximum) {
    digitCount = Math.max(LOW_DIGITS, Integer.SIZE - Integer.numberOfLeadingZeros(maximum));
    bound = 0;
    for (int d = 0; d < digitCount; d++) {
      if (digits[d] == null) {
        digits[d] = new long[words];
      }
      Arrays.fill(digits[d], 0);
    }
  }

  /** Adds {@link #GROUP} bit sets, chosen from a place on, by a tree of carry-save adders. */
  void add(long[][] sets, int[] chosen, int at) {
    addFour(sets[chosen[at]], sets[chosen[at + 1]], sets[chosen[at + 2]], sets[chosen[at + 3]]);
    long[] a = sets[chosen[at + 4]];
    long[] b = sets[chosen[at + 5]];
    long[] c = sets[chosen[at + 6]];
    long[] d = sets[chosen[at + 7]];
    long[] ones = digits[0];
    long[] twos = digits[1];
    long[] fours = digits[2];
    for (int w = 0; w < words; w++) {
      long half = ones[w] ^ a[w] ^ b[w];
      long first = carry(ones[w], a[w], b[w]);
      long second = carry(half, c[w], d[w]);
      ones[w] = half ^ c[w] ^ d[w];
      long four = carry(twos[w], first, second);
      twos[w] ^= first ^ second;
      long eight = carry(fours[w], carries[w], four);
      fours[w] ^= carries[w] ^ four;
      carries[w] = eight;
    }
    bound += GROUP;
    for (int digit = LOW_DIGITS; digit < digitCount && bound >>> digit != 0; digit++) {
      long[] bits = digits[digit];
      for (int w = 0; w < words; w++) {
        long before = bits[w];
        bits[w] = before ^ carries[w];
        carries[w] &= before;
      }
    }
  }

  // Leaves what is carried into the fours in carries.
  private void addFour(long[] a, long[] b, long[] c, long[] d) {
    long[] ones = digits[0];
    long[] twos = digits[1];
    for (int w = 0; w < words; w++) {
      long half = ones[w] ^ a[w] ^ b[w];
      long first = carry(ones[w], a[w], b[w]);
      long second = carry(half, c[w], d[w]);
      ones[w] = half ^ c[w] ^ d[w];
      carries[w] = carry(twos[w], first, second);
      twos[w] ^= first ^ second;
    }
  }

  private static long carry(long a, long b, long c) {
    return (a & b) | ((a ^ b) & c);
  }

  /** Adds one to each of a range of distinct counters. */
  void increment(int[] counters, int from, int to) {
    bound++;
    int used = Math.min(digitCount, Integer.SIZE - Integer.numberOfLeadingZeros(bound));
    for (int at = from; at < to; at++) {
      int word = counters[at] >>> 6;
      long carry = 1L << counters[at];
      for (int d = 0; d < used; d++) {
        long before = digits[d][word];
        digits[d][word] = before ^ carry;
        carry &= before;
      }
    }
  }

  int get(int counter) {
    int value = 0;
    for (int d = 0; d < digitCount; d++) {
      value |= (int) ((digits[d][counter >>> 6] >>> counter) & 1) << d;
    }
    return value;
  }

  /** Returns which of a word's counters are at least a value. */
  long atLeast(int word, int value) {
    long result = -1L;
    for (int d = 0; d < digitCount; d++) {
      result = carry(digits[d][word], (long) ((value >>> d) & 1) - 1, result);
    }
    return value >>> digitCount == 0 ? result : 0;
  }

  /** Marks the highest counters: at most so many, and none that ties with one left out. */
  void markHighest(int count, long[] marked) {
    long[] undecided = carries;
    Arrays.fill(undecided, -1L);
    Arrays.fill(marked, 0);
    int room = count;
    for (int d = digitCount - 1; d >= 0; d--) {
      long[] bits = digits[d];
      int higher = 0;
      for (int w = 0; w < words && higher <= room; w++) {
        higher += Long.bitCount(undecided[w] & bits[w]);
      }
      long taken = higher <= room ? -1L : 0;
      room -= higher <= room ? higher : 0;
      for (int w = 0; w < words; w++) {
        marked[w] |= undecided[w] & bits[w] & taken;
        undecided[w] &= bits[w] ^ taken;
      }
    }
  }
}
