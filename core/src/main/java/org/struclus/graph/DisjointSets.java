package org.struclus.graph;

import java.util.Arrays;
import org.struclus.annotation.Internal;

/** The numbers from 0 in sets that can be joined. Each set is known by one of them, its leader. */
@Internal
public final class DisjointSets {
  private final int[] links;

  /** Starts with each number alone. */
  public DisjointSets(int count) {
    links = new int[count];
    Arrays.setAll(links, number -> number);
  }

  public int leader(int number) {
    int at = number;
    while (links[at] != at) {
      links[at] = links[links[at]];
      at = links[at];
    }
    return at;
  }

  public boolean isLeader(int number) {
    return links[number] == number;
  }

  /** Puts the set of one leader under another. */
  public void absorb(int leader, int absorbed) {
    links[absorbed] = leader;
  }
}
