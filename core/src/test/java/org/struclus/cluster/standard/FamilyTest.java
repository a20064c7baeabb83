package org.struclus.cluster.standard;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.struclus.cluster.Parameter;
import org.struclus.cluster.Parameters;
import org.struclus.cluster.assign.WorkingCluster;
import org.struclus.graph.GraphBuilder;
import org.struclus.graph.LabelledGraph;
import org.struclus.graph.RandomGraphs;
import org.struclus.match.Matcher;
import org.struclus.match.Pattern;

/** The choice of cores for one group. */
class FamilyTest {
  private final Random random = new Random(33);
  private final LabelledGraph core = tree(16);

  @Test
  void theMainCoreIsWhatNearlyAllShareAndNotWhatHalfDo() {
    LabelledGraph larger = RandomGraphs.joined(core, tree(8));

    List<WorkingCluster> clusters = describe(members(core, 15), members(larger, 15)).clusters();

    assertThat(clusters).hasSize(1);
    assertThat(clusters.get(0).representatives()).containsExactly(core.canonical());
  }

  @Test
  void aFewMembersGetAVariantButAStrangerGetsNoBridge() {
    LabelledGraph main = RandomGraphs.joined(core, tree(12));
    LabelledGraph variant = RandomGraphs.joined(core, tree(12));

    Family family = describe(members(main, 40), members(variant, 2), members(tree(20), 2));

    assertThat(family.clusters()).hasSize(1);
    assertThat(family.clusters().get(0).representatives())
        .hasSize(2)
        .allMatch(pattern -> contains(pattern, core));
  }

  @Test
  void manyMembersWithAnotherCoreAreAClusterOfTheirOwn() {
    LabelledGraph other = tree(16);

    Family family = describe(members(core, 300), members(other, 200));

    assertThat(family.clusters())
        .extracting(WorkingCluster::representatives)
        .containsExactly(List.of(core.canonical()), List.of(other.canonical()));
  }

  @Test
  void aRepeatedStructureThatNoCoreCoversStandsForItself() {
    LabelledGraph stranger = tree(20).canonical();

    Family family = describe(members(core, 20), List.of(stranger, stranger));

    assertThat(family.clusters().get(1).representatives()).containsExactly(stranger);
  }

  @Test
  void aCommonplaceFragmentExplainsNoSmallGroup() {
    List<LabelledGraph> graphs =
        Stream.generate(() -> RandomGraphs.joined(core, tree(25))).limit(300).toList();
    StepInput few = new StepInput(graphs.subList(0, 5));
    StepInput many = new StepInput(graphs);

    assertThat(few.coreSearch(StepInput.STANDARD).main(few.items)).isNotNull();
    assertThat(many.coreSearch(StepInput.STANDARD).main(many.first(5))).isNull();
  }

  @Test
  void aRingIsCutOpenOnlyOnRequest() {
    // Rings of many sizes, with the same run of twelve vertices.
    StepInput data = new StepInput(IntStream.range(14, 24).mapToObj(FamilyTest::ring).toList());
    Parameters open = StepInput.STANDARD.with(Parameter.COMPLETE_RINGS, false);

    assertThat(data.coreSearch(StepInput.STANDARD).main(data.items)).isNull();
    assertThat(data.coreSearch(open).main(data.items).vertexCount()).isEqualTo(14);
  }

  private static LabelledGraph ring(int size) {
    GraphBuilder ring = LabelledGraph.builder();
    IntStream.range(0, size).forEach(v -> ring.addVertex(Math.min(v, 12)));
    IntStream.range(0, size).forEach(v -> ring.addEdge(v, (v + 1) % size, 0));
    return ring.build();
  }

  @SafeVarargs
  private static Family describe(List<LabelledGraph>... parts) {
    List<LabelledGraph> graphs = new ArrayList<>();
    for (List<LabelledGraph> part : parts) {
      graphs.addAll(part);
    }
    StepInput data = new StepInput(graphs);
    return Family.of(data.items, data.coreSearch(StepInput.STANDARD));
  }

  private LabelledGraph tree(int vertices) {
    return RandomGraphs.connected(random, vertices, 20, 0);
  }

  private List<LabelledGraph> members(LabelledGraph shared, int count) {
    return Stream.generate(() -> RandomGraphs.decorated(shared, random, 3, 20))
        .limit(count)
        .toList();
  }

  private static boolean contains(LabelledGraph graph, LabelledGraph part) {
    return new Matcher().contains(graph, Pattern.of(part));
  }
}
