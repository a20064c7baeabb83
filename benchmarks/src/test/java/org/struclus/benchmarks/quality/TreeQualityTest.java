package org.struclus.benchmarks.quality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.struclus.benchmarks.data.LabelledSet;
import org.struclus.benchmarks.data.NestedGroups;
import org.struclus.chemistry.Standardization;
import org.struclus.chemistry.Substructure;
import org.struclus.cluster.StruClus;
import org.struclus.graph.LabelledGraph;
import org.struclus.hierarchy.CoreTree;
import org.struclus.hierarchy.Hierarchy;
import org.struclus.names.CoreNames;

class TreeQualityTest {
  @Test
  void scoresAWorkedExample() {
    NestedGroups groups =
        new NestedGroups(
            List.of(List.of("a", "root"), List.of("a", "root"), List.of("b", "root"), List.of()));

    // The first class fits its root with 4/5, and the second has no group.
    assertThat(groups.meanBestF(List.of(0, -1, 0, 1))).isCloseTo(0.4, within(1e-12));
    assertThat(groups.placedShare()).isEqualTo(0.75);
    assertThat(groups.shareOfLargestRoots()).isEqualTo(1);
    assertThat(groups.mostChildren()).isEqualTo(2);
  }

  @Test
  void theScaffoldTreeGoesFromTheWholeScaffoldToOneRing() {
    assertThat(new ScaffoldPaths().of("Cc1ccccc1Cc1ccncc1"))
        .hasSize(2)
        .last()
        .asString()
        .containsIgnoringCase("n");
  }

  @Test
  void goesFromTheRingSystemToTheClassToTheSeries() {
    List<String> smiles = new ArrayList<>();
    for (String core :
        List.of(
            "c1ccc(Cl)cc1Nc1ncnc2cc(OCCN3CCOCC3)c(O%s)cc12",
            "c1ccc(Oc3ccccn3)cc1Nc1ncnc2ccc(NC(=O)C=C%s)cc12",
            "Nc1nc(N2CCN(C(=O)%s)CC2)nc2ccccc12")) {
      Stream.of("C", "CC", "CCF", "CCO", "CCN", "C(C)C", "CCCl", "CCS")
          .forEach(it -> smiles.add(core.formatted(it)));
    }
    List<LabelledGraph> graphs = smiles.stream().map(Standardization.DEFAULT::graph).toList();

    Hierarchy hierarchy = Hierarchy.of(graphs, StruClus.cluster(graphs, DefaultRun.STANDARD));

    CoreTree tree = hierarchy.tree();
    assertThat(
            IntStream.range(0, tree.coreCount())
                .filter(core -> hierarchy.graphCount(core) > 8)
                .mapToObj(
                    core ->
                        hierarchy.graphCount(core)
                            + " "
                            + CoreNames.of(new Substructure(tree.core(core), true))))
        .containsExactly("24 quinazoline", "16 4-anilinoquinazoline");
  }

  @Test
  void holdsALibraryAndFitsItsSeriesBetterThanTheClusters() {
    DefaultRun run = DefaultRun.mixed("series_in_library");
    LabelledSet sample = run.sample();
    int count = sample.graphs().size();

    NestedGroups tree = NestedGroups.of(Hierarchy.of(sample.graphs(), run.clustering()), count);

    assertThat(tree.placedShare()).isGreaterThanOrEqualTo(0.95);
    assertThat(tree.shareOfLargestRoots()).isGreaterThanOrEqualTo(0.8);
    assertThat(tree.mostChildren()).isLessThan(200);
    assertThat(tree.meanBestF(sample.classes()))
        .isGreaterThanOrEqualTo(
            NestedGroups.of(run.clustering(), count).meanBestF(sample.classes()) + 0.02);
  }
}
