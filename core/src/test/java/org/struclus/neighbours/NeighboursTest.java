package org.struclus.neighbours;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.struclus.neighbours.NeighbourLists.entry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.struclus.work.Tasks;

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
      assertThat(PottsCommunities.find(ringOfCliques(cliques), 0.2, () -> {}))
          .isEqualTo(IntStream.range(0, 5 * cliques).map(node -> node / 5).toArray());
    }
  }

  @Test
  void theStrongestTieIsJoinedFirstAndAWeakOneNever() {
    Network network =
        Network.of(
            new double[] {1, 9, 8.125, 0.125},
            sink -> {
              sink.link(0, 1, 1);
              sink.link(1, 2, 8);
              sink.link(2, 3, 0.125f);
            });
    List<List<Integer>> joins = new ArrayList<>();
    List<Double> leaks = new ArrayList<>();

    new Agglomeration(network, 0.1)
        .run(
            (first, second, tie, leak) -> {
              joins.add(List.of(first, second));
              leaks.add(leak);
            });

    assertThat(joins).containsExactly(List.of(1, 2), List.of(0, 4));
    assertThat(leaks.get(0)).isCloseTo(1.125 / 17.125, within(1e-12));
  }

  @Test
  void listsKeepTheNearestOfAllBlocksOnce() {
    NeighbourLists first = new NeighbourLists(3, 2);
    first.set(0, new long[] {entry(1, 0.5f, 0.25f), entry(2, 0.25f, 1)});
    NeighbourLists second = new NeighbourLists(3, 2);
    second.set(0, new long[] {entry(1, 0.5f, 0.5f), entry(2, 0.75f, 0.125f)});

    NeighbourLists all = new NeighbourLists(10, 2);
    all.addAll(first, new int[] {3, 5, 6});
    all.addAll(second, new int[] {3, 5, 9});

    assertThat(IntStream.range(0, all.size(3)).map(r -> all.neighbour(3, r))).containsExactly(9, 5);
    assertThat(all.similarity(3, 0)).isCloseTo(0.75f, within(1e-4f));
    assertThat(List.of(all.kinshipOfRank(3, 0), all.kinshipOfRank(3, 1), all.kinshipOfRank(3, 2)))
        .containsExactly(all.kinship(3, 1), all.kinship(3, 0), 0f);
    assertThat(all.kinship(3, 1)).isCloseTo(0.5f, within(1e-4f));
  }

  @Test
  void twoSetsShareTheirFirstFeatureAsOftenAsTheyAreSimilar() {
    // They weigh 2, 3, 4 and 0, so the sets share 4 of 9.
    char[] one = {1, 2, 3};
    char[] other = {3, 4};
    long same =
        IntStream.range(0, 400)
            .mapToObj(seed -> new MinHash(seed, feature -> feature <= 4 ? (feature + 1) % 5 : 0))
            .filter(hash -> hash.key(one) >>> 48 == hash.key(other) >>> 48)
            .count();

    assertThat(same / 400.0).isCloseTo(4.0 / 9, within(0.07));
  }

  @Test
  void kinshipFollowsTheCoreAndNotTheSideChain() {
    // Ten cores of 20 features, each with the same 20 side chains of 10.
    List<char[]> sets = new ArrayList<>();
    long[] holders = new long[FeatureTable.FEATURES];
    for (int i = 0; i < 200; i++) {
      int core = 20 * (i / 20);
      int side = 1_000 + 10 * (i % 20);
      int[] set =
          IntStream.concat(IntStream.range(core, core + 20), IntStream.range(side, side + 10))
              .toArray();
      IntStream.of(set).forEach(feature -> holders[feature]++);
      sets.add(new String(set, 0, set.length).toCharArray());
    }

    NeighbourLists lists =
        new BlockSearch(new FeaturePrevalence(holders, 200), 28, 0.1f, 12).in(sets, Tasks.ALONE);

    assertThat(List.of(lists.similarity(0, 0), lists.similarity(0, 27)))
        .satisfiesExactly(
            analogue -> assertThat(analogue).isCloseTo(0.5f, within(0.01f)),
            sameSideChain -> assertThat(sameSideChain).isCloseTo(0.2f, within(0.01f)));
    assertThat(lists.kinship(0, 0)).isGreaterThan(0.95f);
    assertThat(lists.kinship(0, 27)).isLessThan(0.01f);
  }

  private static Network ringOfCliques(int cliques) {
    return Network.of(
        IntStream.range(0, 5 * cliques).mapToDouble(node -> 1).toArray(),
        sink -> {
          for (int node = 0; node < 5 * cliques; node++) {
            for (int other = node / 5 * 5; other < node; other++) {
              sink.link(node, other, 1);
            }
            if (node % 5 == 4) {
              sink.link(node, (node + 1) % (5 * cliques), 1);
            }
          }
        });
  }

  private static double jaccard(int[] first, int[] second) {
    long shared = Arrays.stream(first).filter(x -> Arrays.binarySearch(second, x) >= 0).count();
    return (double) shared / (first.length + second.length - (double) shared);
  }
}
