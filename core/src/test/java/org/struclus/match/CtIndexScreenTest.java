package org.struclus.match;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.struclus.graph.LabelledGraph;
import org.struclus.graph.RandomGraphs;

class CtIndexScreenTest {
  @Test
  void neverRejectsAMatchAndRejectsMostOthers() {
    Random random = new Random(4);
    int matches = 0;
    int falseAlarms = 0;
    for (int i = 0; i < 6000; i++) {
      int labels = 1 + i % 3;
      LabelledGraph graph = RandomGraphs.connected(random, 4 + random.nextInt(8), labels, 0.2);
      LabelledGraph pattern = RandomGraphs.connected(random, 1 + random.nextInt(7), labels, 0.1);
      if (BruteForce.contains(graph, pattern)) {
        assertThat(admits(graph, pattern)).as("%s in %s", pattern, graph).isTrue();
        matches++;
      } else if (admits(graph, pattern)) {
        falseAlarms++;
      }
    }
    assertThat(matches).isGreaterThan(1500);
    assertThat(falseAlarms).isLessThan((6000 - matches) / 5);
  }

  @Test
  void tellsARingFromALongerOne() {
    LabelledGraph five = RandomGraphs.plain(5, 0, 1, 1, 2, 2, 3, 3, 4, 4, 0);
    LabelledGraph six = RandomGraphs.plain(6, 0, 1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 0);

    assertThat(admits(six, five)).isFalse();
  }

  @Test
  void aGraphTooDenseToEnumerateAdmitsItsOwnParts() {
    LabelledGraph dense = RandomGraphs.connected(new Random(5), 60, 5, 0.8);

    assertThat(admits(dense, RandomGraphs.shuffled(dense, new Random(6)))).isTrue();
  }

  private static boolean admits(LabelledGraph graph, LabelledGraph pattern) {
    return CtIndexScreen.admits(CtIndexScreen.ofGraph(graph), CtIndexScreen.ofPattern(pattern));
  }
}
