package org.struclus.cluster.standard;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.struclus.graph.RandomGraphs;
import org.struclus.neighbours.NeighbourLists;

class LinkSearchTest {
  @Test
  void blocksAreBoundedAndFollowTheKeys() {
    long[] keys = new Random(30).longs(2L * Tuning.BLOCK + 1).toArray();

    List<int[]> blocks = LinkSearch.blocks(keys);

    assertThat(blocks).hasSize(3).allSatisfy(block -> assertThat(block).isSorted());
    assertThat(blocks).allMatch(block -> block.length <= Tuning.BLOCK);
    assertThat(blocks.stream().flatMap(b -> IntStream.of(b).mapToObj(i -> keys[i]).sorted()))
        .containsExactlyElementsOf(Arrays.stream(keys).sorted().boxed().toList());
  }

  @Test
  void evenPairsWithoutAFamilyMostlyMeetInSomeBlock() {
    int pairs = 10_000;
    StepInput data = new StepInput(RandomGraphs.families(new Random(31), pairs, 2 * pairs));
    assertThat(data.items.size()).isGreaterThan(Tuning.BLOCK * Tuning.BLOCKINGS);

    NeighbourLists lists = data.links();

    long met =
        IntStream.range(0, data.items.size())
            .filter(p -> lists.size(p) > 0)
            .filter(p -> Math.abs(data.graphAt(p) - data.graphAt(lists.neighbour(p, 0))) == pairs)
            .count();
    // One cut into five blocks that ignored the features would let a fifth meet, and four 59%.
    assertThat(met).isGreaterThan(data.items.size() * 7L / 10);
  }
}
