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
  private static final Run PLAIN = Run.of(Series.ALL);

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void rowOrderChangesNothing(int seed) {
    List<String> shuffled = new ArrayList<>(Series.ALL);
    Collections.shuffle(shuffled, new Random(seed));
    Run run = Run.of(shuffled);

    assertThat(Series.ALL.stream().map(run::assignment)).isEqualTo(PLAIN.assignments());
    assertThat(run.representatives()).isEqualTo(PLAIN.representatives());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void atomOrderKekuleFormsAndExplicitHydrogensChangeNothing(boolean hydrogens)
      throws CDKException {
    Random random = new Random(5);
    List<String> respelled = new ArrayList<>();
    for (String smiles : Series.ALL) {
      respelled.add(Samples.respell(smiles, random));
    }
    Preparation preparation = new Preparation(false, hydrogens);

    assertSame(
        Run.of(respelled, preparation, Run.DEFAULTS),
        Run.of(Series.ALL, preparation, Run.DEFAULTS));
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
    List<String> redrawn = Series.ALL.stream().map(s -> s.replace(texts[0], texts[1])).toList();

    assertThat(redrawn).isNotEqualTo(Series.ALL);
    assertSame(Run.of(redrawn), PLAIN);
  }

  @Test
  void storedAtomsOnSeveralThreadsGiveTheSameClusters() {
    List<LabelledGraph> graphs =
        Series.ALL.stream().map(Smiles::parse).map(Preparation.DEFAULT::graph).toList();
    ExecutorService pool = Executors.newFixedThreadPool(4);
    try {
      Workers workers = new Workers(pool, 4, () -> {});
      assertSame(
          new Run(Series.ALL, StruClus.cluster(graphs, Run.DEFAULTS, workers, phase -> {})), PLAIN);
    } finally {
      pool.shutdown();
    }
  }

  @Test
  void identicalStructuresShareACluster() throws CDKException {
    Random random = new Random(6);
    List<String> twice = new ArrayList<>(Series.ALL);
    for (String smiles : Series.ALL) {
      twice.add(Samples.respell(smiles, random));
    }
    List<Assignment> assignments = Run.of(twice).assignments();

    assertThat(assignments.subList(Series.ALL.size(), twice.size()))
        .isEqualTo(assignments.subList(0, Series.ALL.size()))
        .noneMatch(Assignment::isNoise);
  }

  @Test
  void aCounterIonCountsOnlyWithKeepSalts() {
    List<String> salts =
        Stream.of("CN1CCCC1", "n1ccsc1N", "NCC#CCO", "C1COCCN1")
            .map(base -> base + ".OS(=O)(=O)c1ccc(C)cc1")
            .toList();
    Run kept = Run.of(salts, new Preparation(true, false), Run.DEFAULTS);

    assertThat(Run.of(salts).representatives()).noneMatch(r -> r.smiles().contains("S("));
    assertThat(kept.assignments()).extracting(Assignment::cluster).containsOnly(0);
    assertThat(kept.representatives(0).get(0).smarts()).contains("[#16]", "[#8]");
  }

  @Test
  void representativesHoldHydrogensOnlyWhenAsked() {
    Run run = Run.of(Series.ALL, new Preparation(false, true), Run.DEFAULTS);

    assertThat(run.representatives()).anyMatch(r -> r.smarts().contains("[#1]"));
    assertThat(PLAIN.representatives()).noneMatch(r -> r.smarts().contains("[#1]"));
  }

  private static void assertSame(Run actual, Run expected) {
    assertThat(expected.clusterCount()).isGreaterThan(1);
    assertThat(actual.assignments()).isEqualTo(expected.assignments());
    assertThat(actual.clustering().model().clusters())
        .isEqualTo(expected.clustering().model().clusters());
  }
}
