package org.struclus.match;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.struclus.graph.LabelledGraph;
import org.struclus.graph.RandomGraphs;

class CommonSubgraphTest {
  private final CommonSubgraph search = new CommonSubgraph();

  @Test
  void reachesExactlyTheSizeThatBruteForceFinds() {
    Random random = new Random(2);
    for (int i = 0; i < 1500; i++) {
      int labels = 1 + i % 3;
      LabelledGraph first =
          RandomGraphs.connected(random, 1 + random.nextInt(4 + labels), labels, 0.3);
      LabelledGraph second = RandomGraphs.connected(random, 1 + random.nextInt(7), labels, 0.3);
      int size = BruteForce.commonSize(first, second);

      assertThat(search.reaches(first, second, size)).as("%s and %s", first, second).isTrue();
      assertThat(search.reaches(first, second, size + 1)).as("%s and %s", first, second).isFalse();
      assertThat(new GreedyOverlap(first, second).reaches(size + 1)).isFalse();
    }
    assertThat(search.overruns()).isZero();
  }

  @Test
  void findsTheCommonPartOfLargeSymmetricGraphs() {
    Random random = new Random(4);
    LabelledGraph core = RandomGraphs.comb(40);
    for (int i = 0; i < 20; i++) {
      LabelledGraph first =
          RandomGraphs.shuffled(RandomGraphs.decorated(core, random, 30, 3), random);
      LabelledGraph second =
          RandomGraphs.shuffled(RandomGraphs.decorated(core, random, 30, 3), random);

      assertThat(search.reaches(first, second, core.size() * 3 / 4)).isTrue();
    }
  }

  @Test
  void aSearchThatGivesUpSaysNo() {
    LabelledGraph dense = RandomGraphs.connected(new Random(3), 24, 1, 0.45);

    assertThat(search.reaches(dense, RandomGraphs.complete(12, 12), 24 + 120)).isFalse();
    assertThat(search.overruns()).isOne();
  }
}
