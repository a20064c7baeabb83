package org.struclus.neighbours;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NeighboursTest {
  @Test
  void theNearestAreThoseThatBruteForceFinds() {
    Random random = new Random(19);
    // Common and rare features, so that both the bit sets and the lists are used, in sets of any
    // size.
    List<int[]> sets =
        IntStream.range(0, 700)
            .mapToObj(
                i ->
                    random
                        .ints(i % 50 == 0 ? 600 : 5 + i % 60, 0, 60)
                        .map(x -> x * random.nextInt(1 + x * x / 8))
                        .distinct()
                        .sorted()
                        .toArray())
            .toList();
    FeatureTable table =
        new FeatureTable(
            sets.stream().map(set -> new String(set, 0, set.length).toCharArray()).toList());
    assertThat(table.frequencies).contains(2, 3, 20);

    TopLists lists = new TopLists(sets.size(), 5, 0);
    new NearestNeighbours(table).find(0, sets.size(), lists);

    for (int i = 0; i < sets.size(); i++) {
      int[] own = sets.get(i);
      List<Double> expected =
          sets.stream()
              .filter(other -> other != own)
              .map(other -> jaccard(own, other))
              .sorted(Comparator.reverseOrder())
              .toList();
      for (int rank = 0; rank < 5; rank++) {
        assertThat(jaccard(own, sets.get(lists.neighbour(i, rank))))
            .isCloseTo(expected.get(rank), within(1e-6));
      }
    }
  }

  @Test
  void communitiesDoNotGrowWithTheNetwork() {
    for (int cliques : new int[] {4, 400}) {
      assertThat(Communities.find(ringOfCliques(cliques), 20))
          .isEqualTo(IntStream.range(0, 5 * cliques).map(node -> node / 5).toArray());
    }
  }

  @Test
  void theStrongestTieIsJoinedFirstAndAWeakOneNever() {
    Network.Builder builder = new Network.Builder(4);
    builder.link(0, 1, 1);
    builder.link(1, 2, 8);
    builder.link(2, 3, 0.001);
    List<List<Integer>> joins = new ArrayList<>();
    List<Double> leaks = new ArrayList<>();

    new Agglomeration(builder.build(), 0.05)
        .run(
            (first, second, tie, leak) -> {
              joins.add(List.of(first, second));
              leaks.add(leak);
            });

    assertThat(joins).containsExactly(List.of(1, 2), List.of(0, 4));
    assertThat(leaks.get(0)).isCloseTo(1.001 / 17.001, within(1e-12));
  }

  private static Network ringOfCliques(int cliques) {
    Network.Builder builder = new Network.Builder(5 * cliques);
    for (int node = 0; node < 5 * cliques; node++) {
      for (int other = node / 5 * 5; other < node; other++) {
        builder.link(node, other, 1);
      }
      if (node % 5 == 4) {
        builder.link(node, (node + 1) % (5 * cliques), 1);
      }
    }
    return builder.build();
  }

  private static double jaccard(int[] first, int[] second) {
    long shared = Arrays.stream(first).filter(x -> Arrays.binarySearch(second, x) >= 0).count();
    return (double) shared / (first.length + second.length - (double) shared);
  }
}
