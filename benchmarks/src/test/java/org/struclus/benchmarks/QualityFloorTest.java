package org.struclus.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.struclus.chemistry.Preparation;
import org.struclus.cluster.Clustering;
import org.struclus.cluster.Parameter;
import org.struclus.cluster.Parameters;
import org.struclus.cluster.Preset;
import org.struclus.cluster.Quality;
import org.struclus.cluster.StruClus;
import org.struclus.graph.LabelledGraph;

/** Fails when a change costs quality. */
class QualityFloorTest {
  private static final Parameters STANDARD = Parameters.of(Preset.STANDARD);

  @Test
  void findsSmallPlantedClusters() {
    Sample sample = PlantedGraphs.generate(1_000, 1);

    assertThat(sample.score(StruClus.cluster(sample.graphs(), STANDARD)).nvi()).isGreaterThan(0.98);
  }

  @Test
  void findsPlantedClustersInMoreThanOneBlock() {
    Sample sample = PlantedGraphs.generate(15_000, 2);

    Quality quality = sample.score(StruClus.cluster(sample.graphs(), STANDARD));

    assertThat(List.of(quality.nvi(), quality.fm(), quality.purity())).allMatch(x -> x >= 0.99);
  }

  @ParameterizedTest
  @ValueSource(strings = {"fep_series", "natural_families", "papers", "heterocycles"})
  void staysAheadOfTheBestPeer(String set) {
    Sample sample = data().labelled(set);

    Clustering clustering = StruClus.cluster(sample.graphs(), STANDARD);

    assertThat(sample.score(clustering).nvi()).isGreaterThan(data().bestPeer(set).nvi());
    assertThat(clustering.coverage()).isGreaterThan(0.3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"patents", "multicomponent"})
  void staysCloseToTheBestPeer(String set) {
    Sample sample = data().labelled(set);

    assertThat(sample.score(StruClus.cluster(sample.graphs(), STANDARD)).nvi())
        .isGreaterThan(data().bestPeer(set).nvi() - 0.04);
  }

  @Test
  void explainsMostOfADiverseLibrary() {
    List<LabelledGraph> graphs =
        data().diverse(50_000).stream().map(Preparation.DEFAULT::graph).toList();

    Description found = Description.of(StruClus.cluster(graphs, STANDARD), graphs.size());

    assertThat(found.noise()).isLessThanOrEqualTo(0.25);
    assertThat(found.coverage()).isGreaterThanOrEqualTo(0.4);
    assertThat(found.specificity()).isGreaterThanOrEqualTo(0.5);
  }

  @Test
  void aHigherResolutionGivesMoreAndTighterClusters() {
    Sample sample = data().labelled("natural_families");

    List<Clustering> runs =
        Stream.of(0.25, 1.0, 2.0, 4.0)
            .map(
                value ->
                    StruClus.cluster(sample.graphs(), STANDARD.with(Parameter.RESOLUTION, value)))
            .toList();

    assertThat(runs.stream().map(run -> run.model().clusters().size()))
        .isSorted()
        .doesNotHaveDuplicates();
    assertThat(runs.stream().map(Clustering::coverage)).isSorted();
  }

  private static ReferenceData data() {
    String folder = System.getProperty("struclus.data", "");
    assumeFalse(folder.isEmpty(), "struclus.data is not set, so there are no reference sets");
    return new ReferenceData(Path.of(folder));
  }
}
