package org.struclus.cluster.standard;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.struclus.graph.LabelledGraph;
import org.struclus.graph.RandomGraphs;
import org.struclus.neighbours.NodeGroups;

class SeriesSearchTest {
  private static final int LARGE = 600;

  // A series that overflows every list, a series of ten, a pair, and unrelated graphs.
  private static final StepInput DATA = new StepInput(graphs());

  private static List<LabelledGraph> graphs() {
    Random random = new Random(32);
    List<LabelledGraph> graphs = new ArrayList<>();
    for (int size : new int[] {LARGE, 10, 2, 1, 1, 1}) {
      LabelledGraph core = RandomGraphs.connected(random, 30, 6, 0.01);
      IntStream.range(0, size).forEach(i -> graphs.add(RandomGraphs.decorated(core, random, 2, 6)));
    }
    return graphs;
  }

  @Test
  void seriesOfAnySizeHoldTogetherAndApart() {
    List<Integer> sizes = sizes(1);

    assertThat(sizes).containsSubsequence(1, 1, 1, 2, 10).hasSizeLessThan(10);
    assertThat(sizes.get(sizes.size() - 1)).isBetween(LARGE * 3 / 4, LARGE);
  }

  @Test
  void theHighestResolutionBreaksSeriesUpAndLeavesAnaloguesInPairs() {
    List<Integer> sizes = sizes(100);

    assertThat(sizes).hasSizeGreaterThan(20);
    assertThat(sizes).filteredOn(size -> size == 1).hasSizeLessThan(LARGE / 20);
  }

  private static List<Integer> sizes(double resolution) {
    int[] series = SeriesSearch.of(DATA.links(), resolution, () -> {});
    return Stream.of(NodeGroups.members(series)).map(m -> m.length).sorted().toList();
  }
}
