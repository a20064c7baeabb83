package org.struclus.benchmarks.quality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.struclus.benchmarks.quality.DefaultRun.STANDARD;
import static org.struclus.benchmarks.quality.DefaultRun.data;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.struclus.benchmarks.data.LabelledSet;
import org.struclus.benchmarks.data.PlantedGraphs;
import org.struclus.benchmarks.run.ClusteringFigures;
import org.struclus.chemistry.Standardization;
import org.struclus.cluster.Clustering;
import org.struclus.cluster.Parameter;
import org.struclus.cluster.Quality;
import org.struclus.cluster.StruClus;
import org.struclus.graph.LabelledGraph;

/** Fails when a change costs quality. */
class QualityFloorTest {
  @Test
  void findsSmallPlantedClusters() {
    LabelledSet sample = PlantedGraphs.generate(1_000, 1);

    assertThat(sample.score(StruClus.cluster(sample.graphs(), STANDARD)).nvi()).isGreaterThan(0.98);
  }

  @Test
  void findsPlantedClustersInMoreThanOneBlock() {
    LabelledSet sample = PlantedGraphs.generate(15_000, 2);

    Quality quality = sample.score(StruClus.cluster(sample.graphs(), STANDARD));

    assertThat(List.of(quality.nvi(), quality.fm(), quality.purity())).allMatch(x -> x >= 0.99);
  }

  @ParameterizedTest
  @ValueSource(strings = {"fep_series", "natural_families", "papers", "patents"})
  void staysCloseToTheBestPeer(String set) {
    assertThat(DefaultRun.labelled(set).nvi())
        .isGreaterThanOrEqualTo(data().bestPeer(set).nvi() - 0.02);
  }

  @ParameterizedTest
  @ValueSource(strings = {"fep_series", "natural_families", "papers"})
  void staysAheadOfThePeersInCommonUse(String set) {
    assertThat(DefaultRun.labelled(set).nvi())
        .isGreaterThan(data().bestPeerIn(set, "peers.tsv").nvi());
  }

  @ParameterizedTest
  @ValueSource(strings = {"heterocycles", "multicomponent"})
  void findsTheReactionsOfAnEnumeratedLibrary(String set) {
    assertThat(DefaultRun.labelled(set).nvi()).isGreaterThanOrEqualTo(0.84);
  }

  @Test
  void scoresWellOnAverage() {
    List<Double> scores =
        data().labelledSets().stream().map(set -> DefaultRun.labelled(set).nvi()).toList();

    assertThat(scores).hasSize(6);
    assertThat(scores.stream().mapToDouble(Double::doubleValue).average().orElseThrow())
        .isGreaterThanOrEqualTo(0.909);
  }

  @ParameterizedTest
  @ValueSource(strings = {"fep_series", "natural_families", "papers", "heterocycles"})
  void coresCoverMuchOfTheirMembers(String set) {
    assertThat(DefaultRun.labelled(set).clustering().coverage()).isGreaterThan(0.3);
  }

  @ParameterizedTest
  @CsvSource({"many_series, 0.897", "series_in_library, 0.853"})
  void holdsSeriesTogetherInAMixedCollection(String set, double floor) {
    DefaultRun run = DefaultRun.mixed(set);

    assertThat(run.sample().bCubed(run.clustering()).f()).isGreaterThanOrEqualTo(floor);
  }

  @Test
  void explainsMostOfADiverseLibrary() {
    List<LabelledGraph> graphs =
        data().diverse(50_000).stream().map(Standardization.DEFAULT::graph).toList();

    ClusteringFigures found =
        ClusteringFigures.of(StruClus.cluster(graphs, STANDARD), graphs.size());

    assertThat(found.noise()).isLessThanOrEqualTo(0.33);
    assertThat(found.coverage()).isGreaterThanOrEqualTo(0.4);
    assertThat(found.specificity()).isGreaterThanOrEqualTo(0.5);
  }

  @Test
  void aHigherResolutionGivesMoreAndTighterClusters() {
    LabelledSet sample = data().labelled("natural_families");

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
}
