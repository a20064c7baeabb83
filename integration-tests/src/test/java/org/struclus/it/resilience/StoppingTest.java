package org.struclus.it.resilience;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.struclus.it.Harness.count;
import static org.struclus.it.Harness.row;
import static org.struclus.it.Harness.rows;

import java.util.List;
import java.util.Map;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.graphdb.Transaction;
import org.struclus.it.Harness;
import org.struclus.it.support.BackgroundCalls;
import org.struclus.it.support.LoggedPhases;
import org.struclus.it.support.StoredFamilies;

/** Terminating a call, and its time running out. */
@Timeout(value = 90, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
@SuppressWarnings("try") // A lock or a listener acts by being open.
class StoppingTest {
  private static final String PUBLISHED =
      """
      MATCH (c:Clustering) RETURN c.createdAt, COUNT { (:Cluster|Noise) }, COUNT { (:PatternAtom) },
        COUNT { (:Cluster|Noise)<-[:IN_CLUSTER]-() }, COUNT { (:Molecule) }
      """;
  private static final String HIDDEN =
      "MATCH (n) WHERE n:UnpublishedClustering OR n:UnpublishedPart OR labels(n) = [] RETURN count(n)";

  private List<Map<String, Object>> before;

  @BeforeEach
  void store() {
    Harness.clear();
    StoredFamilies.storeMolecules("drugs");
    row("CALL struclus.cluster()");
    rows("CREATE (:Molecule {dataset: 'late', id: 'late', smiles: 'CCO'})");
    before = rows(PUBLISHED);
  }

  @ParameterizedTest
  @ValueSource(strings = {"standard", "paper"})
  void terminatingStopsARunInThePhaseThatItIsIn(String preset) {
    for (String phase :
        List.of(
            "selecting",
            "reading",
            "ordering",
            "pre-clustering",
            "iteration 1: splitting",
            "iteration 1: merging",
            "iteration 1: updating representatives",
            "iteration 1: assigning",
            "summarising",
            "writing clusters",
            "writing memberships",
            "publishing")) {
      assertStops("cluster({preset: '" + preset + "', maxIterations: 1})", phase);
    }
    rows("CALL struclus.drop('another', false)");
    assertThat(count(HIDDEN)).isZero();
  }

  @Test
  void terminatingStopsEveryOtherKindOfCall() {
    assertStops("assign('default', {dataset: 'late'})", "finding new molecules");
    assertStops("assign('default', {dataset: 'late'})", "assigning");
    assertStops("drop('default')", "unpublishing");
    assertStops("dropDataset('late')", "counting");
    assertStops("dropDataset('late')", "deleting");
    assertStops("import.rows([{smiles: 'CCN'}], {dataset: 'new'})", "importing");
    assertStops("report('default')", "reading");
    assertStops("report('default')", "drawing");
    assertStops("activity('default', {property: 'id'})", "reading");
    assertStops("pairs('default')", "reading");
    assertStops("evaluate('default', 'family')", "scoring");
    assertStops("cluster.stream()", "pre-clustering");
  }

  @Test
  void terminatedAfterTheSwitchTheNewClusteringIsWhole() {
    try (LoggedPhases unused =
        LoggedPhases.at("deleting the old clustering", BackgroundCalls::terminate)) {
      assertThatThrownBy(() -> rows("CALL struclus.cluster()")).hasMessageContaining("terminated");
    }
    assertThat(count("MATCH (:Cluster|Noise)<-[r:IN_CLUSTER]-() RETURN count(r)"))
        .isEqualTo(StoredFamilies.MOLECULES + 1);
    assertThat(count(HIDDEN)).isPositive();
    rows("CALL struclus.import.rows([{smiles: 'CCN'}], {dataset: 'new'})");
    assertThat(count(HIDDEN)).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          cluster()                            | Molecule
          cluster()                            | Cluster
          drop('default')                      | PatternAtom
          assign('default', {dataset: 'late'}) | Clustering
          dropDataset('late')                  | Molecule
          """)
  void terminatingEndsAWaitForAnotherTransactionsLock(String call, String locked) {
    try (Transaction unused =
        BackgroundCalls.obstacle("MATCH (n:" + locked + ") SET n.locked = true")) {
      Future<?> waiting = BackgroundCalls.inBackground("CALL struclus." + call);
      BackgroundCalls.terminate(BackgroundCalls.awaitBlocked());
      assertThatThrownBy(waiting::get).hasMessageContaining("terminated");
      BackgroundCalls.assertIdle();
    }
    assertThat(rows(PUBLISHED)).isEqualTo(before);
  }

  @Test
  void terminatingEndsAWaitWhileTheOldClusteringIsDeleted() {
    try (Transaction unused = BackgroundCalls.obstacle("MATCH (m:Molecule) SET m.locked = true")) {
      Future<?> waiting = BackgroundCalls.inBackground("CALL struclus.drop('default')");
      BackgroundCalls.terminate(BackgroundCalls.awaitBlocked());
      assertThatThrownBy(waiting::get).hasMessageContaining("terminated");
      BackgroundCalls.assertIdle();
    }
    assertThatThrownBy(() -> rows("CALL struclus.drop('default')"))
        .hasMessageContaining("no clustering named");
    assertThat(count(HIDDEN)).isZero();
  }

  @Test
  void aTimeoutEndsItToo() {
    try (Transaction unused = BackgroundCalls.obstacle("MATCH (m:Molecule) SET m.locked = true");
        Transaction caller = Harness.database().beginTx(1, TimeUnit.SECONDS)) {
      assertThatThrownBy(() -> caller.execute("CALL struclus.cluster()").resultAsString())
          .hasMessageContaining("timeout");
      BackgroundCalls.assertIdle();
    }
    assertThat(rows(PUBLISHED)).isEqualTo(before);
  }

  private void assertStops(String call, String phase) {
    try (LoggedPhases phases = LoggedPhases.at(phase, BackgroundCalls::terminate)) {
      assertThatThrownBy(() -> rows("CALL struclus." + call), "%s in %s", call, phase)
          .hasMessageContaining("terminated");
      assertThat(phases.seen.subList(phases.seen.indexOf(phase) + 1, phases.seen.size()))
          .allMatch(line -> line.startsWith("ended") || line.contains("hidden nodes"));
    }
    BackgroundCalls.assertIdle();
    assertThat(rows(PUBLISHED)).as("%s in %s", call, phase).isEqualTo(before);
  }
}
