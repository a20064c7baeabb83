package org.struclus.match;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.struclus.graph.LabelledGraph;
import org.struclus.graph.RandomGraphs;
import org.struclus.work.Tasks;

class IndexTest {
  private final Random random = new Random(17);
  private final Matcher matcher = new Matcher();
  private final IntArrayList found = new IntArrayList();
  private final List<LabelledGraph> graphs = graphs();
  private final List<LabelledGraph> patterns =
      IntStream.range(0, 150)
          .mapToObj(i -> RandomGraphs.connected(random, 1 + i % 7, 3, 0.1))
          .toList();

  // The last has more paths than an index will read.
  private List<LabelledGraph> graphs() {
    List<LabelledGraph> list = new ArrayList<>();
    IntStream.range(0, 130).forEach(i -> list.add(RandomGraphs.connected(random, 12, 3, 0.1)));
    list.add(RandomGraphs.connected(random, 16, 3, 0.9));
    return list;
  }

  @Test
  void thePatternIndexKeepsEveryMatchAndLittleElse() {
    PatternIndex index = new PatternIndex(patterns, Tasks.ALONE);
    int matches = 0;
    int candidates = 0;
    for (LabelledGraph graph : graphs) {
      List<Integer> expected =
          IntStream.range(0, patterns.size())
              .filter(p -> BruteForce.contains(graph, patterns.get(p)))
              .boxed()
              .toList();

      index.candidates(graph, matcher, found);

      assertThat(new ArrayList<>(found)).containsAll(expected).doesNotHaveDuplicates();
      matches += expected.size();
      candidates += found.size();
    }
    assertThat(candidates).isBetween(1_000, matches * 3 / 2);
  }

  @Test
  void theGraphIndexKeepsEveryMatchAndLittleElse() {
    GraphIndex index = new GraphIndex(graphs, matcher);
    int matches = 0;
    int candidates = 0;
    for (LabelledGraph pattern : patterns) {
      List<Integer> expected =
          IntStream.range(0, graphs.size())
              .filter(g -> BruteForce.contains(graphs.get(g), pattern))
              .boxed()
              .toList();

      long[] left = new long[GraphIndex.WORDS];
      Arrays.fill(left, -1L);
      boolean any = index.narrow(index.query(pattern, matcher), left);
      found.clear();
      BitSet.valueOf(left).stream().forEach(found::add);
      assertThat(any).isEqualTo(!found.isEmpty());

      assertThat(new ArrayList<>(found)).containsAll(expected).allMatch(g -> g < graphs.size());
      matches += expected.size();
      candidates += found.size();
    }
    assertThat(candidates).isBetween(1_000, matches * 3 / 2);
  }
}
