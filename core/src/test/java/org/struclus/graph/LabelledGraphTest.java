package org.struclus.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.struclus.match.BruteForce;

class LabelledGraphTest {
  // A triangle and a square, joined by the edge 2-3.
  private static final LabelledGraph TWO_RINGS =
      RandomGraphs.plain(7, 0, 1, 1, 2, 2, 0, 2, 3, 3, 4, 4, 5, 5, 6, 6, 3);

  @Test
  void keysAreEqualExactlyForIsomorphicGraphs() {
    Random random = new Random(7);
    int isomorphic = 0;
    for (int i = 0; i < 5000; i++) {
      LabelledGraph first = RandomGraphs.connected(random, 6, 1, 0.2);
      LabelledGraph second = RandomGraphs.connected(random, 6, 1, 0.2);
      boolean same = first.size() == second.size() && BruteForce.contains(first, second);

      assertThat(first.key() == second.key()).as("%s and %s", first, second).isEqualTo(same);
      isomorphic += same ? 1 : 0;
    }
    assertThat(isomorphic).isGreaterThan(50);
  }

  @Test
  void theCanonicalFormIgnoresVertexOrder() {
    Random random = new Random(8);
    // Refinement alone cannot tell the triangle's vertices from the square's.
    LabelledGraph regular = RandomGraphs.plain(7, 0, 1, 1, 2, 2, 0, 3, 4, 4, 5, 5, 6, 6, 3);
    for (int i = 0; i < 600; i++) {
      LabelledGraph graph =
          i % 10 == 0 ? regular : RandomGraphs.connected(random, 1 + i % 40, 1 + i % 3, 0.03);

      assertThat(RandomGraphs.shuffled(graph, random).canonical()).isEqualTo(graph.canonical());
    }
  }

  @Test
  void ringMarksLeaveOutBridges() {
    LabelledGraph marked = TWO_RINGS.withRingMarks(true);

    assertThat(marked.hasRingMark(marked.arc(0, 1))).isTrue();
    assertThat(marked.hasRingMark(marked.arc(6, 3))).isTrue();
    assertThat(marked.hasRingMark(marked.arc(2, 3))).isFalse();
    assertThat(marked.withRingMarks(false)).isEqualTo(TWO_RINGS);
  }

  @Test
  void anOpenRingIsCutBackToWhereItWasEntered() {
    LabelledGraph marked = TWO_RINGS.withRingMarks(true);
    LabelledGraph halfSquare = RandomGraphs.induced(marked, List.of(0, 1, 2, 3, 4, 5)).build();

    assertThat(WholeRings.withoutOpenRings(halfSquare).canonical())
        .isEqualTo(RandomGraphs.induced(marked, List.of(0, 1, 2, 3)).build().canonical());
  }

  @Test
  void refusesLoopsAndParallelEdges() {
    assertThatThrownBy(() -> RandomGraphs.plain(2, 1, 1)).hasMessageContaining("to itself");
    assertThatThrownBy(() -> RandomGraphs.plain(2, 0, 1, 1, 0)).hasMessageContaining("two edges");
  }
}
