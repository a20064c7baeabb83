package org.struclus.hierarchy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.struclus.cluster.Assignment;
import org.struclus.cluster.Clustering;
import org.struclus.cluster.Model;
import org.struclus.cluster.Parameters;
import org.struclus.cluster.Preset;
import org.struclus.cluster.StruClus;
import org.struclus.graph.LabelledGraph;
import org.struclus.graph.RandomGraphs;
import org.struclus.graph.WholeRings;
import org.struclus.match.BruteForce;
import org.struclus.work.Workers;

/** Judges trees of random graphs by brute force. */
class HierarchyTest {
  @ParameterizedTest
  @CsvSource({"STANDARD, 1, 0", "STANDARD, 2, 0.05", "STANDARD, 3, 0.15", "PAPER, 4, 0.1"})
  void keepsItsPromises(Preset preset, long seed, double density) {
    List<LabelledGraph> graphs = relatedFamilies(new Random(seed), density);
    Clustering clustering = StruClus.cluster(graphs, Parameters.of(preset));
    Hierarchy hierarchy = Hierarchy.of(graphs, clustering);
    CoreTree tree = hierarchy.tree();

    assertThat(tree.depth()).isGreaterThan(1);
    assertThat(cores(tree).mapToObj(tree::core)).doesNotHaveDuplicates();
    cores(tree).forEach(core -> checkCore(hierarchy, core, graphs.size()));
    CoreTree.Placer placer = tree.placer();
    for (int i = 0; i < graphs.size(); i++) {
      Assignment assignment = clustering.assignment(i);
      int place = hierarchy.coreOf(i);
      checkPlace(tree, graphs.get(i).withRingMarks(true), place, assignment.isNoise());
      assertThat(placer.place(graphs.get(i), assignment)).isEqualTo(place);
      if (!assignment.isNoise() && preset == Preset.STANDARD) {
        int own = tree.coreOfRepresentative(assignment.cluster(), assignment.representative());
        assertThat(path(tree, place)).contains(own);
        assertThat(tree.core(own))
            .isEqualTo(
                clustering
                    .model()
                    .clusters()
                    .get(assignment.cluster())
                    .representatives()
                    .get(assignment.representative())
                    .canonical());
      }
    }
  }

  @Test
  void dependsNeitherOnOrderNorOnThreads() {
    Random random = new Random(5);
    List<LabelledGraph> graphs = relatedFamilies(random, 0.05);
    Clustering clustering = StruClus.cluster(graphs, Parameters.of(Preset.STANDARD));
    List<Integer> order = new ArrayList<>(IntStream.range(0, graphs.size()).boxed().toList());
    Collections.shuffle(order, random);
    ExecutorService pool = Executors.newFixedThreadPool(3);
    try {
      Hierarchy first = Hierarchy.of(graphs, clustering);
      Hierarchy second =
          Hierarchy.of(
              order.stream().map(i -> RandomGraphs.shuffled(graphs.get(i), random)).toList(),
              i -> clustering.assignment(order.get(i)),
              clustering.model(),
              new Workers(pool, 3, () -> {}),
              phase -> {});

      assertThat(outline(second.tree())).isEqualTo(outline(first.tree()));
      assertThat(IntStream.range(0, order.size()).map(second::coreOf))
          .isEqualTo(order.stream().map(first::coreOf).toList());
    } finally {
      pool.shutdown();
    }
  }

  @Test
  void aMemberThatLacksItsRepresentativeCountsAsNoise() {
    List<LabelledGraph> graphs = RandomGraphs.families(new Random(6), 2, 40);
    Clustering clustering = StruClus.cluster(graphs, Parameters.of(Preset.STANDARD));
    List<LabelledGraph> edited = new ArrayList<>(graphs);
    edited.set(0, graphs.get(1));

    Hierarchy hierarchy = Hierarchy.of(edited, clustering);

    assertThat(clustering.assignment(0).cluster()).isNotEqualTo(clustering.assignment(1).cluster());
    assertThat(hierarchy.coreOf(0)).isNotNegative().isEqualTo(hierarchy.coreOf(1));
  }

  @Test
  void aClusteringWhoseGraphsAreGoneHasAnEmptyTree() {
    List<LabelledGraph> graphs = RandomGraphs.families(new Random(7), 2, 40);
    Clustering clustering = StruClus.cluster(graphs, Parameters.of(Preset.STANDARD));
    Model model = clustering.model();

    CoreTree tree =
        Hierarchy.of(List.of(), clustering::assignment, model, Workers.onCallingThread(), it -> {})
            .tree();

    assertThat(List.of(tree.coreCount(), tree.rootCount(), tree.depth())).containsOnly(0);
    assertThat(tree.placer().place(graphs.get(0), clustering.assignment(0)))
        .isEqualTo(CoreTree.NONE);
  }

  @Test
  void aParentMustComeFirst() {
    List<LabelledGraph> cores = List.of(RandomGraphs.comb(2), RandomGraphs.comb(1));

    assertThatThrownBy(() -> new CoreTree(cores, new int[] {1, CoreTree.NONE}, new int[0][]))
        .hasMessageContaining("core 0");
  }

  private static void checkCore(Hierarchy hierarchy, int core, int graphs) {
    CoreTree tree = hierarchy.tree();
    LabelledGraph pattern = tree.core(core);
    assertThat(WholeRings.withoutOpenRings(pattern).size()).isEqualTo(pattern.size());
    assertThat(
            IntStream.range(0, graphs).filter(i -> path(tree, hierarchy.coreOf(i)).contains(core)))
        .isNotEmpty()
        .hasSize(hierarchy.graphCount(core));
    int parent = tree.parent(core);
    if (parent != CoreTree.NONE) {
      assertThat(contains(pattern, tree.core(parent))).isTrue();
      assertThat(hierarchy.graphCount(core)).isLessThan(hierarchy.graphCount(parent));
    }
  }

  private static void checkPlace(CoreTree tree, LabelledGraph graph, int place, boolean noise) {
    assertThat(path(tree, place)).allMatch(core -> contains(graph, tree.core(core)));
    int level = path(tree, place).size() - 1;
    assertThat(
            cores(tree)
                .filter(core -> noise ? tree.level(core) > level : tree.parent(core) == place))
        .noneMatch(core -> contains(graph, tree.core(core)));
  }

  // The brute force places vertices in their order, and is quick only if neighbours follow each
  // other.
  private static boolean contains(LabelledGraph graph, LabelledGraph connected) {
    return BruteForce.contains(graph, WholeRings.withoutOpenRings(connected));
  }

  /** Returns six classes of three series each, and graphs that share only a part of a class. */
  private static List<LabelledGraph> relatedFamilies(Random random, double density) {
    List<LabelledGraph> graphs = new ArrayList<>();
    for (int root = 0; root < 2; root++) {
      LabelledGraph trunk = RandomGraphs.connected(random, 7, 6, density);
      for (int kind = 0; kind < 3; kind++) {
        LabelledGraph branch =
            RandomGraphs.joined(trunk, RandomGraphs.connected(random, 4, 6, density));
        for (int series = 0; series < 3; series++) {
          LabelledGraph core =
              RandomGraphs.joined(branch, RandomGraphs.connected(random, 6, 6, density));
          for (int i = 0; i < 14; i++) {
            graphs.add(RandomGraphs.decorated(core, random, 2, 6));
          }
          graphs.add(RandomGraphs.decorated(trunk, random, 14, 6));
        }
      }
    }
    return graphs;
  }

  private static List<Integer> path(CoreTree tree, int core) {
    return IntStream.iterate(core, it -> it != CoreTree.NONE, tree::parent).boxed().toList();
  }

  private static List<String> outline(CoreTree tree) {
    return cores(tree).mapToObj(core -> tree.parent(core) + ": " + tree.core(core)).toList();
  }

  private static IntStream cores(CoreTree tree) {
    return IntStream.range(0, tree.coreCount());
  }
}
