package org.struclus.neighbours;

import java.util.stream.IntStream;

/** Works on a division of nodes that is given as the group of each node. */
public final class NodeGroups {
  private NodeGroups() {}

  /** Returns the nodes of each group, in ascending order. */
  public static int[][] members(int[] groups) {
    int[] sizes = new int[IntStream.of(groups).max().orElse(-1) + 1];
    for (int group : groups) {
      sizes[group]++;
    }
    int[][] members = IntStream.of(sizes).mapToObj(int[]::new).toArray(int[][]::new);
    for (int node = groups.length - 1; node >= 0; node--) {
      members[groups[node]][--sizes[groups[node]]] = node;
    }
    return members;
  }

  /** Numbers the groups from 0 in the order of their first nodes, in place. */
  public static int[] renumber(int[] groups) {
    int[] numbers = new int[IntStream.of(groups).max().orElse(-1) + 1];
    int count = 0;
    for (int node = 0; node < groups.length; node++) {
      if (numbers[groups[node]] == 0) {
        numbers[groups[node]] = ++count;
      }
      groups[node] = numbers[groups[node]] - 1;
    }
    return groups;
  }
}
