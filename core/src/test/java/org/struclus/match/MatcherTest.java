package org.struclus.match;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.chars.CharArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.struclus.graph.LabelledGraph;
import org.struclus.graph.RandomGraphs;

class MatcherTest {
  private final Matcher matcher = new Matcher();

  @Test
  void agreesWithBruteForce() {
    Random random = new Random(1);
    int matches = 0;
    for (int i = 0; i < 6000; i++) {
      int labels = 1 + i % 3;
      LabelledGraph graph =
          RandomGraphs.connected(random, 1 + random.nextInt(9), labels, 0.2)
              .withRingMarks(i % 5 == 0);
      LabelledGraph query =
          i % 7 == 0 && graph.vertexCount() > 5
              ? RandomGraphs.induced(graph, List.of(5, 4, 2, 1)).build()
              : RandomGraphs.connected(random, 1 + random.nextInt(6), labels, 0.1);
      Pattern pattern = Pattern.of(query);
      int expected = BruteForce.countMappings(graph, query);

      int[] mapping = matcher.find(graph, pattern);

      assertThat(mapping != null).as("%s in %s", query, graph).isEqualTo(expected > 0);
      for (int v = 0; mapping != null && v < mapping.length; v++) {
        assertThat(BruteForce.fits(graph, query, mapping, v)).isTrue();
      }
      assertThat(matcher.findAll(graph, pattern, Integer.MAX_VALUE, new CharArrayList()))
          .isEqualTo(expected);
      matches += expected > 0 ? 1 : 0;
    }
    assertThat(matches).isBetween(1500, 4500);
    assertThat(matcher.overruns()).isZero();
  }

  @Test
  void symmetricLeavesCostNothing() {
    assertThat(matcher.contains(RandomGraphs.comb(60), Pattern.of(RandomGraphs.comb(59)))).isTrue();
    assertThat(matcher.overruns()).isZero();
  }

  @Test
  void aHopelessSearchGivesUpAndLeavesTheMatcherUsable() {
    LabelledGraph bipartite = RandomGraphs.complete(12, 12);
    LabelledGraph oddCycle =
        RandomGraphs.plain(9, 0, 1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 6, 7, 7, 8, 8, 0);

    assertThat(matcher.contains(bipartite, Pattern.of(oddCycle))).isFalse();
    assertThat(matcher.overruns()).isOne();
    assertThat(matcher.contains(oddCycle, Pattern.of(oddCycle))).isTrue();
  }
}
