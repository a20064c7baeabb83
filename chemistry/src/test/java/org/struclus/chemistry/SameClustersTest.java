package org.struclus.chemistry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openscience.cdk.exception.CDKException;
import org.struclus.cluster.Assignment;
import org.struclus.cluster.StruClus;
import org.struclus.graph.LabelledGraph;
import org.struclus.work.Workers;

/** Clusters follow from the parent structures, and not from how they were written down. */
class SameClustersTest {
  private static final ClusteredMolecules PLAIN = ClusteredMolecules.of(SampleSeries.ALL);

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void rowOrderChangesNothing(int seed) {
    List<String> shuffled = new ArrayList<>(SampleSeries.ALL);
    Collections.shuffle(shuffled, new Random(seed));
    ClusteredMolecules run = ClusteredMolecules.of(shuffled);

    assertThat(SampleSeries.ALL.stream().map(run::assignment)).isEqualTo(PLAIN.assignments());
    assertThat(run.representatives()).isEqualTo(PLAIN.representatives());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void atomOrderKekuleFormsAndExplicitHydrogensChangeNothing(boolean hydrogens)
      throws CDKException {
    Random random = new Random(5);
    List<String> respelled = new ArrayList<>();
    for (String smiles : SampleSeries.ALL) {
      respelled.add(SampleMolecules.respell(smiles, random));
    }
    Preparation preparation = new Preparation(false, hydrogens);

    assertSame(
        ClusteredMolecules.of(respelled, preparation, ClusteredMolecules.DEFAULTS),
        ClusteredMolecules.of(SampleSeries.ALL, preparation, ClusteredMolecules.DEFAULTS));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[N+](=O)[O-] N(=O)=O",
        "C(=O)O C(=O)[O-].[Na+]",
        "C(=O)O C(=O)O[K]",
        "NCCc1 [Cl-].[NH3+]CCc1",
        "Nc1ccc O.CCO.Nc1ccc"
      })
  void nitroDrawingsSaltsProtonsAndSolventsChangeNothing(String replacement) {
    String[] texts = replacement.split(" ", -1);
    List<String> redrawn =
        SampleSeries.ALL.stream().map(s -> s.replace(texts[0], texts[1])).toList();

    assertThat(redrawn).isNotEqualTo(SampleSeries.ALL);
    assertSame(ClusteredMolecules.of(redrawn), PLAIN);
  }

  @Test
  void storedAtomsOnSeveralThreadsGiveTheSameClusters() {
    List<LabelledGraph> graphs =
        SampleSeries.ALL.stream().map(Smiles::parse).map(Preparation.DEFAULT::graph).toList();
    ExecutorService pool = Executors.newFixedThreadPool(4);
    try {
      Workers workers = new Workers(pool, 4, () -> {});
      assertSame(
          new ClusteredMolecules(
              SampleSeries.ALL,
              StruClus.cluster(graphs, ClusteredMolecules.DEFAULTS, workers, phase -> {})),
          PLAIN);
    } finally {
      pool.shutdown();
    }
  }

  @Test
  void identicalStructuresShareACluster() throws CDKException {
    Random random = new Random(6);
    List<String> twice = new ArrayList<>(SampleSeries.ALL);
    for (String smiles : SampleSeries.ALL) {
      twice.add(SampleMolecules.respell(smiles, random));
    }
    List<Assignment> assignments = ClusteredMolecules.of(twice).assignments();

    assertThat(assignments.subList(SampleSeries.ALL.size(), twice.size()))
        .isEqualTo(assignments.subList(0, SampleSeries.ALL.size()))
        .noneMatch(Assignment::isNoise);
  }

  @Test
  void aCounterIonCountsOnlyWithKeepSalts() {
    List<String> salts =
        Stream.of("CN1CCCC1", "n1ccsc1N", "NCC#CCO", "C1COCCN1")
            .map(base -> base + ".OS(=O)(=O)c1ccc(C)cc1")
            .toList();
    ClusteredMolecules kept =
        ClusteredMolecules.of(salts, new Preparation(true, false), ClusteredMolecules.DEFAULTS);

    assertThat(ClusteredMolecules.of(salts).representatives())
        .noneMatch(r -> r.smiles().contains("S("));
    assertThat(kept.assignments()).extracting(Assignment::cluster).containsOnly(0);
    assertThat(kept.representatives(0).get(0).smarts()).contains("[#16]", "[#8]");
  }

  @Test
  void representativesHoldHydrogensOnlyWhenAsked() {
    ClusteredMolecules run =
        ClusteredMolecules.of(
            SampleSeries.ALL, new Preparation(false, true), ClusteredMolecules.DEFAULTS);

    assertThat(run.representatives()).anyMatch(r -> r.smarts().contains("[#1]"));
    assertThat(PLAIN.representatives()).noneMatch(r -> r.smarts().contains("[#1]"));
  }

  private static void assertSame(ClusteredMolecules actual, ClusteredMolecules expected) {
    assertThat(expected.clusterCount()).isGreaterThan(1);
    assertThat(actual.assignments()).isEqualTo(expected.assignments());
    assertThat(actual.clustering().model().clusters())
        .isEqualTo(expected.clustering().model().clusters());
  }
}
