package org.struclus.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.struclus.graph.LabelledGraph;
import org.struclus.graph.RandomGraphs;
import org.struclus.work.Tasks;
import org.struclus.work.Workers;

class StandardStepsTest {
  private static final Parameters STANDARD = Parameters.of(Preset.STANDARD);

  @Test
  void moreThanOneBlockOfSmallFamiliesGivesTheSameClustersFromAnyPartitions() {
    int families = 2_600;
    List<LabelledGraph> graphs = RandomGraphs.families(new Random(20), families, 5 * families);

    Clustering actual = StruClus.cluster(graphs, STANDARD);

    ListShards.assertSameOn(4, graphs, STANDARD, actual);
    // Later iterations skip most graphs, and must still leave each where the model puts it.
    Model.Assigner assigner = actual.model().assigner();
    assertThat(IntStream.range(0, graphs.size()))
        .allMatch(i -> assigner.assign(graphs.get(i)).equals(actual.assignment(i)));
    int[] found =
        IntStream.range(0, graphs.size()).map(i -> actual.assignment(i).cluster()).toArray();
    int[] planted = IntStream.range(0, graphs.size()).map(i -> i % families).toArray();
    assertThat(Quality.of(planted, found).nvi()).isGreaterThan(0.97);
  }

  @Test
  void blocksAreBoundedAndKeepFamiliesTogether() {
    List<Item> items = input(RandomGraphs.families(new Random(21), 40, 2_000)).distinct();

    Blocking blocking = Blocking.learn(items, 300, Tasks.ALONE);

    Map<Integer, Long> sizes =
        items.stream().collect(Collectors.groupingBy(blocking::blockOf, Collectors.counting()));
    assertThat(sizes.values()).allMatch(size -> size <= 300);
    assertThat(
            IntStream.range(40, items.size())
                .filter(i -> blocking.blockOf(items.get(i)) == blocking.blockOf(items.get(i - 40)))
                .count())
        .isGreaterThan(items.size() * 8L / 10);
  }

  @Test
  void aFamilyThatWasFoundTwiceIsMerged() {
    Random random = new Random(22);
    LabelledGraph core = RandomGraphs.connected(random, 14, 6, 0).canonical();
    Input input =
        input(
            IntStream.range(0, 40)
                .mapToObj(i -> RandomGraphs.decorated(core, random, 4, 6))
                .toList());
    List<Item> items = input.distinct();
    Corpus corpus = new LocalCorpus(items, Workers.onCallingThread());
    Partition halves =
        Partition.allNoise(corpus, STANDARD)
            .assign(
                Model.of(
                    STANDARD,
                    List.of(
                        new Cluster(
                            List.of(core), Profile.of(items.subList(0, 20), new Scratch(() -> {}))),
                        new Cluster(
                            List.of(core),
                            Profile.of(items.subList(20, 40), new Scratch(() -> {}))))));
    assertThat(halves.size(0)).isBetween(1L, 39L);

    Partition merged = new StandardSteps(corpus, STANDARD).merge(halves);

    assertThat(merged.size(0)).isEqualTo(40);
    assertThat(merged.clusters().get(0).representatives()).containsExactly(core);
  }

  @Test
  void aSideChainGathersNoClusterFromTheFamiliesThatShareIt() {
    Random random = new Random(23);
    List<LabelledGraph> patterns = new ArrayList<>();
    IntStream.range(0, 11)
        .forEach(i -> patterns.add(RandomGraphs.connected(random, 12, 6, 0).canonical()));
    // Of each family's 40 members, 6 have the side chain, and 3 of those are in its cluster.
    List<LabelledGraph> graphs = new ArrayList<>();
    for (int i = 0; i < 400; i++) {
      LabelledGraph member = RandomGraphs.decorated(patterns.get(i % 10), random, 4, 6);
      graphs.add(i < 60 ? RandomGraphs.joined(member, patterns.get(10)) : member);
    }
    Input input = input(graphs);
    Corpus corpus = new LocalCorpus(input.distinct(), Workers.onCallingThread());
    Partition robbed =
        Partition.allNoise(corpus, STANDARD)
            .move(
                Model.of(STANDARD, patterns.stream().map(p -> new Cluster(List.of(p))).toList()),
                (item, scratch) -> {
                  int i = input.positionOf(item.lot);
                  item.cluster = i < 30 ? 10 : i % 10;
                });

    Partition next =
        robbed.assign(new StandardSteps(corpus, STANDARD).updateRepresentatives(robbed));

    assertThat(IntStream.range(0, 11).mapToLong(next::size))
        .containsExactly(40L, 40L, 40L, 40L, 40L, 40L, 40L, 40L, 40L, 40L, 0L);
    assertThat(next.clusters().get(10).representatives()).isEmpty();
  }

  @Test
  void aRunThatIsCutShortSaysSo() {
    List<LabelledGraph> graphs = RandomGraphs.families(new Random(20), 2_600, 13_000);

    assertThat(StruClus.cluster(graphs, STANDARD.with(Parameter.MAX_ITERATIONS, 1)).converged())
        .isFalse();
  }

  private static Input input(List<LabelledGraph> graphs) {
    return new Input(graphs, STANDARD, Workers.onCallingThread());
  }
}
