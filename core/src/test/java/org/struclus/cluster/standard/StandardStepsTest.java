package org.struclus.cluster.standard;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.struclus.cluster.Clustering;
import org.struclus.cluster.ListShards;
import org.struclus.cluster.Model;
import org.struclus.cluster.Parameters;
import org.struclus.cluster.Preset;
import org.struclus.cluster.Quality;
import org.struclus.cluster.StruClus;
import org.struclus.cluster.loop.Partition;
import org.struclus.graph.LabelledGraph;
import org.struclus.graph.RandomGraphs;

class StandardStepsTest {
  private static final Parameters STANDARD = Parameters.of(Preset.STANDARD);

  @Test
  void findsThousandsOfSmallFamilies() {
    int families = 2_600;
    List<LabelledGraph> graphs = RandomGraphs.families(new Random(20), families, 5 * families);

    assertThat(quality(StruClus.cluster(graphs, STANDARD), graphs.size(), families).nvi())
        .isGreaterThan(0.97);
  }

  // The commonest features are those of the side chains, so blocks cut across the families.
  @Test
  void familiesHoldTogetherAcrossBlocksAndFromAnyPartitions() {
    int families = 2_200;
    Random random = new Random(20);
    List<LabelledGraph> sides =
        Stream.generate(() -> RandomGraphs.connected(random, 7, 6, 0)).limit(8).toList();
    List<LabelledGraph> cores =
        Stream.generate(() -> RandomGraphs.connected(random, 20, 6, 0.01)).limit(families).toList();
    List<LabelledGraph> graphs = new ArrayList<>();
    for (int i = 0; i < 8 * families; i++) {
      LabelledGraph side = RandomGraphs.decorated(sides.get(random.nextInt(8)), random, 1, 6);
      graphs.add(RandomGraphs.joined(cores.get(i % families), side));
    }
    assertThat(graphs.stream().map(LabelledGraph::key).distinct().count())
        .isGreaterThan((long) Tuning.BLOCK * Tuning.BLOCKINGS);

    Clustering actual = StruClus.cluster(graphs, STANDARD);

    ListShards.assertSameOn(4, graphs, STANDARD, actual);
    // An iteration skips most graphs, and must still leave each where the model puts it.
    Model.Assigner assigner = actual.model().assigner();
    assertThat(IntStream.range(0, graphs.size()))
        .allMatch(i -> assigner.assign(graphs.get(i)).equals(actual.assignment(i)));
    assertThat(quality(actual, graphs.size(), families).fm()).isGreaterThan(0.98);
  }

  private static Quality quality(Clustering clustering, int graphs, int families) {
    return Quality.of(
        IntStream.range(0, graphs).map(i -> i % families).toArray(),
        IntStream.range(0, graphs).map(i -> clustering.assignment(i).cluster()).toArray());
  }

  @Test
  void anIterationFindsAFamilyInTheNoiseAndTheLoopGoesOn() {
    Random random = new Random(22);
    LabelledGraph core = RandomGraphs.connected(random, 30, 6, 0);
    StepInput data =
        new StepInput(
            Stream.generate(() -> RandomGraphs.decorated(core, random, 2, 6)).limit(20).toList());
    StandardSteps steps = new StandardSteps(data.corpus, STANDARD);
    Partition noise = Partition.allNoise(data.corpus, STANDARD);

    Partition next = noise.assign(steps.updateRepresentatives(steps.split(noise)));

    assertThat(next.size(0)).isEqualTo(20);
    assertThat(steps.hasConverged(next)).isFalse();
    assertThat(steps.hasConverged(next.assign(steps.updateRepresentatives(steps.split(next)))))
        .isTrue();
  }
}
