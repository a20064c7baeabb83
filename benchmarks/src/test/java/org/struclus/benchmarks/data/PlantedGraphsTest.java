package org.struclus.benchmarks.data;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.struclus.graph.LabelledGraph;

class PlantedGraphsTest {
  @Test
  void hasTheShapeThatThePaperReports() {
    LabelledSet sample = PlantedGraphs.generate(4_000, 1);

    assertThat(
            sample.graphs().stream().mapToInt(LabelledGraph::vertexCount).average().orElseThrow())
        .isBetween(34.0, 40.0);
    assertThat(sample.graphs().stream().mapToInt(LabelledGraph::edgeCount).average().orElseThrow())
        .isBetween(49.0, 58.0);
    assertThat(sample.classes().stream().distinct()).hasSize(101);
    assertThat(sample.classes().stream().filter(c -> c < 0)).hasSizeBetween(160, 240);
  }

  @Test
  void followsFromItsSeed() {
    assertThat(PlantedGraphs.generate(50, 1))
        .isEqualTo(PlantedGraphs.generate(50, 1))
        .isNotEqualTo(PlantedGraphs.generate(50, 2));
  }
}
