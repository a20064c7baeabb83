package org.struclus.cluster;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** Union-find, in which the smallest element of a set stands for it. */
final class DisjointSets {
  private final int[] parents;

  DisjointSets(int count) {
    parents = new int[count];
    Arrays.setAll(parents, i -> i);
  }

  int find(int element) {
    int at = element;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }

  void join(int first, int second) {
    int a = find(first);
    int b = find(second);
    parents[Math.max(a, b)] = Math.min(a, b);
  }

  /** Numbers the sets from 0 in order, but gives -1 to those whose smallest element is not kept. */
  int[] number(IntPredicate kept) {
    int[] numbers = new int[parents.length];
    int count = 0;
    for (int i = 0; i < parents.length; i++) {
      numbers[i] = find(i) < i ? numbers[find(i)] : kept.test(i) ? count++ : -1;
    }
    return numbers;
  }
}
