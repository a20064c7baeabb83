package org.struclus.match;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.struclus.graph.LabelledGraph;

/**
 * Narrows down which of many graphs can contain a pattern: for each bit of a path screen, the set
 * of graphs that have it. It is immutable, and threads can share it.
 */
public final class GraphIndex implements Serializable {
  private static final long serialVersionUID = 1;

  // A pattern's commoner bits rarely reject a graph that these let through.
  private static final int RAREST_BITS = 24;

  private final int graphs;
  private final long[][] holders;
  private final int[] counts = new int[Paths.BITS];

  /** Indexes graphs by their positions. */
  public GraphIndex(List<LabelledGraph> graphs, Matcher matcher) {
    this.graphs = graphs.size();
    holders = new long[Paths.BITS][(graphs.size() + Long.SIZE - 1) / Long.SIZE];
    Paths paths = matcher.paths;
    for (int g = 0; g < graphs.size(); g++) {
      if (!paths.read(graphs.get(g))) {
        paths.admitAll();
      }
      for (int word = 0; word < Paths.WORDS; word++) {
        for (long rest = paths.bits[word]; rest != 0; rest &= rest - 1) {
          int bit = word * Long.SIZE + Long.numberOfTrailingZeros(rest);
          holders[bit][g / Long.SIZE] |= 1L << g;
          counts[bit]++;
        }
      }
    }
  }

  /** Lists, in ascending order, graphs among which are all that contain the pattern. */
  public void candidates(LabelledGraph pattern, Matcher matcher, IntArrayList found) {
    Paths paths = matcher.paths;
    paths.read(pattern);
    long[] byRarity = new long[Math.min(paths.count, Paths.BITS)];
    int size = 0;
    for (int word = 0; word < Paths.WORDS; word++) {
      for (long rest = paths.bits[word]; rest != 0; rest &= rest - 1) {
        int bit = word * Long.SIZE + Long.numberOfTrailingZeros(rest);
        byRarity[size++] = (long) counts[bit] << 32 | bit;
      }
    }
    Arrays.sort(byRarity, 0, size);
    long[] left = new long[holders[0].length];
    Arrays.fill(left, -1L);
    for (int i = 0; i < Math.min(size, RAREST_BITS); i++) {
      long[] having = holders[(int) byRarity[i]];
      for (int word = 0; word < left.length; word++) {
        left[word] &= having[word];
      }
    }
    found.clear();
    for (int word = 0; word < left.length; word++) {
      for (long rest = left[word]; rest != 0; rest &= rest - 1) {
        int g = word * Long.SIZE + Long.numberOfTrailingZeros(rest);
        if (g < graphs) {
          found.add(g);
        }
      }
    }
  }
}
