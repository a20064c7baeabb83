package org.struclus.match;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.struclus.graph.LabelledGraph;

/**
 * Narrows down which of {@link #CAPACITY} graphs can contain a pattern: for each bit of a path
 * screen, the set of graphs that have it. It is immutable, and threads can share it.
 */
public final class GraphIndex implements Serializable {
  /** A set of graphs has this many words, which is one cache line. */
  public static final int WORDS = 8;

  /** The most graphs in one index. */
  public static final int CAPACITY = WORDS * Long.SIZE;

  private static final long serialVersionUID = 1;
  // A pattern's commoner bits rarely reject a graph that these let through.
  private static final int RAREST_BITS = 24;

  private final long[] holders = new long[PathHashes.BITS * WORDS];
  private final long[] all = new long[WORDS];
  // How common each bit is, as the length of its count in binary.
  private final byte[] ranks = new byte[PathHashes.BITS];

  /** Indexes graphs by their positions. */
  public GraphIndex(List<LabelledGraph> graphs, Matcher matcher) {
    PathHashes paths = matcher.paths;
    for (int g = 0; g < graphs.size(); g++) {
      int word = g / Long.SIZE;
      all[word] |= 1L << g;
      if (paths.read(graphs.get(g))) {
        for (int i = 0; i < paths.count; i++) {
          holders[PathHashes.bit(paths.hashes[i]) * WORDS + word] |= 1L << g;
        }
      } else {
        for (int bit = 0; bit < PathHashes.BITS; bit++) {
          holders[bit * WORDS + word] |= 1L << g;
        }
      }
    }
    for (int bit = 0; bit < PathHashes.BITS; bit++) {
      int count = 0;
      for (int word = 0; word < WORDS; word++) {
        count += Long.bitCount(holders[bit * WORDS + word]);
      }
      ranks[bit] = (byte) (Integer.SIZE - Integer.numberOfLeadingZeros(count));
    }
  }

  /** Returns the bits that rule out most of these graphs for a pattern. Any index can use them. */
  public char[] query(LabelledGraph pattern, Matcher matcher) {
    matcher.paths.read(pattern);
    long[] screen = new long[PathHashes.WORDS];
    matcher.paths.setBits(screen, 0);
    char[] bits = new char[Math.min(matcher.paths.count, PathHashes.BITS)];
    int size = 0;
    int[] starts = new int[Integer.numberOfTrailingZeros(CAPACITY) + 3];
    for (int word = 0; word < PathHashes.WORDS; word++) {
      for (long rest = screen[word]; rest != 0; rest &= rest - 1) {
        int bit = word * Long.SIZE + Long.numberOfTrailingZeros(rest);
        bits[size++] = (char) bit;
        starts[ranks[bit] + 1]++;
      }
    }
    for (int rank = 1; rank < starts.length; rank++) {
      starts[rank] += starts[rank - 1];
    }
    char[] byRarity = new char[size];
    for (int i = 0; i < size; i++) {
      byRarity[starts[ranks[bits[i]]]++] = bits[i];
    }
    return size <= RAREST_BITS ? byRarity : Arrays.copyOf(byRarity, RAREST_BITS);
  }

  /**
   * Keeps, of a set of graphs, some among which are all that contain a {@link #query}'s pattern.
   *
   * @return whether any is left
   */
  public boolean narrow(char[] query, long[] graphs) {
    long a = graphs[0] & all[0];
    long b = graphs[1] & all[1];
    long c = graphs[2] & all[2];
    long d = graphs[3] & all[3];
    long e = graphs[4] & all[4];
    long f = graphs[5] & all[5];
    long g = graphs[6] & all[6];
    long h = graphs[7] & all[7];
    for (int i = 0; i < query.length && (a | b | c | d | e | f | g | h) != 0; i++) {
      int at = query[i] * WORDS;
      a &= holders[at];
      b &= holders[at + 1];
      c &= holders[at + 2];
      d &= holders[at + 3];
      e &= holders[at + 4];
      f &= holders[at + 5];
      g &= holders[at + 6];
      h &= holders[at + 7];
    }
    graphs[0] = a;
    graphs[1] = b;
    graphs[2] = c;
    graphs[3] = d;
    graphs[4] = e;
    graphs[5] = f;
    graphs[6] = g;
    graphs[7] = h;
    return (a | b | c | d | e | f | g | h) != 0;
  }
}
