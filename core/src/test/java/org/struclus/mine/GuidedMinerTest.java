package org.struclus.mine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.struclus.graph.LabelledGraph;
import org.struclus.graph.RandomGraphs;
import org.struclus.graph.WholeRings;
import org.struclus.match.BruteForce;

class GuidedMinerTest {
  private final GuidedMiner miner = new GuidedMiner();

  @Test
  void coresAreNestedAndHaveTheSupportThatBruteForceCounts() {
    Random random = new Random(18);
    int checked = 0;
    for (int round = 0; round < 300; round++) {
      LabelledGraph shared = RandomGraphs.connected(random, 6, 3, 0.12);
      List<LabelledGraph> sample =
          IntStream.range(0, 10)
              .mapToObj(i -> RandomGraphs.decorated(shared, random, 5, 3).withRingMarks(true))
              .toList();
      RingGrain grain = List.of(RingGrain.values()).get(round % 3);
      double[] appeal = random.doubles(sample.get(0).vertexCount()).toArray();
      LabelledGraph previous = RandomGraphs.plain(0);

      for (GuidedMiner.Core core : miner.grow(sample, sample.get(0), appeal, 2, grain)) {
        LabelledGraph pattern = core.graph();
        assertThat(IntStream.range(0, 10).filter(g -> BruteForce.contains(sample.get(g), pattern)))
            .allMatch(g -> (core.holders() >>> g & 1) == 1)
            .hasSize(core.support())
            .hasSizeGreaterThan(1);
        assertThat(BruteForce.contains(pattern, previous)).isTrue();
        if (grain != RingGrain.EDGE) {
          assertThat(WholeRings.withoutOpenRings(pattern).size()).isEqualTo(core.size());
        }
        previous = pattern;
        checked++;
      }
    }
    assertThat(checked).isGreaterThan(500);
  }

  @Test
  void findsTheWholeOfASymmetricCore() {
    List<LabelledGraph> sample = IntStream.range(12, 30).mapToObj(RandomGraphs::comb).toList();
    double[] appeal = new double[sample.get(0).vertexCount()];

    List<GuidedMiner.Core> cores =
        miner.grow(sample, sample.get(0), appeal, sample.size(), RingGrain.RING);

    assertThat(cores).extracting(core -> core.graph().key()).containsExactly(sample.get(0).key());
  }
}
