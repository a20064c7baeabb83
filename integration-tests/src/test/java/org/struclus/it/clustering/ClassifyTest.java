package org.struclus.it.clustering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.struclus.it.Harness.count;
import static org.struclus.it.Harness.row;
import static org.struclus.it.Harness.rows;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.neo4j.graphdb.Transaction;
import org.struclus.it.Harness;
import org.struclus.it.support.StoredFamilies;

/** Classifying a SMILES, and the cache behind it. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
public class ClassifyTest {
  public static final String MEMBERS_IN_THEIR_OWN_CLUSTER =
      """
      MATCH (m:Molecule)-[r:IN_CLUSTER]->(c:Cluster|Noise)
      CALL struclus.classify('default', m.smiles) YIELD clusterId, cluster, coverage
      WHERE CASE WHEN c:Noise THEN clusterId = -1 AND cluster IS NULL
            ELSE clusterId = c.clusterId AND cluster = c AND coverage = r.coverage END
      RETURN count(*) AS members
      """;
  private static final String XANTHINE =
      """
      CALL struclus.classify('default', 'Cn1c(=O)c2c(ncn2CCCCI)n(C)c1=O') YIELD clusterId
      RETURN clusterId
      """;

  @BeforeEach
  void store() {
    Harness.clear();
    StoredFamilies.storeMolecules("drugs");
  }

  @ParameterizedTest
  @CsvSource({"standard,false", "standard,true", "paper,false"})
  void everyMemberGetsWhatTheRunGaveIt(String preset, boolean everything) {
    rows("MATCH (m:Molecule {family: 'steroid'}) SET m.smiles = m.smiles + '.Cl'");
    Map<String, Object> run =
        Map.of(
            "run",
            Map.of(
                "preset",
                preset,
                "source",
                "smiles",
                "keepSalts",
                everything,
                "hydrogens",
                everything));
    row("CALL struclus.cluster($run)", run);
    assertThat(count(MEMBERS_IN_THEIR_OWN_CLUSTER)).isEqualTo(StoredFamilies.MOLECULES);
    assertThat(
            rows(
                """
                CALL struclus.cluster.stream($run) YIELD node, smarts AS ofRun
                CALL struclus.classify('default', node.smiles) YIELD smarts
                WHERE coalesce(smarts, '') = coalesce(ofRun, '') RETURN smarts
                """,
                run))
        .hasSize((int) StoredFamilies.MOLECULES);
    assertThat(row("CALL struclus.classify('default', 'F[S](F)(F)(F)(F)F')"))
        .containsEntry("clusterId", -1L)
        .containsEntry("cluster", null)
        .containsEntry("coverage", 0.0)
        .containsEntry("smarts", null);
  }

  @Test
  void theModelIsReadOnce() {
    row("CALL struclus.cluster()");
    long cluster = count(XANTHINE);
    rows("MATCH (a:PatternAtom) DETACH DELETE a");
    assertThat(count(XANTHINE)).isEqualTo(cluster).isNotNegative();
  }

  @Test
  void aReplacedDroppedOrDeletedClusteringNeverAnswers() {
    row("CALL struclus.cluster()");
    assertThat(count(XANTHINE)).isNotNegative();
    rows("MATCH (m {family: 'xanthine'}) SET m.dataset = 'apart'");
    row("CALL struclus.cluster({dataset: 'drugs'})");
    assertThat(count(XANTHINE)).isEqualTo(-1);

    row("CALL struclus.drop('default')");
    assertThatThrownBy(() -> count(XANTHINE)).hasMessageContaining("no clustering named");
    row("CALL struclus.cluster()");
    assertThat(count(XANTHINE)).isNotNegative();

    rows("MATCH (c:Clustering) SET c.formatVersion = 99");
    assertThatThrownBy(() -> count(XANTHINE)).hasMessageContaining("has format version 99");
    rows("MATCH (c:Clustering) DETACH DELETE c");
    assertThatThrownBy(() -> count(XANTHINE)).hasMessageContaining("no clustering named");
  }

  @Test
  void anotherClusteringOnTheSameNodeIdIsReadAfresh() {
    row("CALL struclus.cluster()");
    assertThat(count(XANTHINE)).isNotNegative();
    rows("MATCH (c:Clustering) SET c.createdAt = datetime(), c.coverageFloor = 1.0");
    assertThat(count(XANTHINE)).isEqualTo(-1);
  }

  @Test
  void aClusterDeletedByHandIsReportedAsDamage() {
    row("CALL struclus.cluster()");
    rows("MATCH (c:Cluster {clusterId: $id}) DETACH DELETE c", Map.of("id", count(XANTHINE)));
    assertThatThrownBy(() -> count(XANTHINE)).hasMessageContaining("'default' is damaged");
  }

  @Test
  void aCallerThatHoldsUpAReplacementCanGoOnClassifying() throws Exception {
    row("CALL struclus.cluster()");
    long cluster = count(XANTHINE);
    CompletableFuture<Map<String, Object>> replacement;
    try (Transaction caller = Harness.database().beginTx()) {
      caller.execute("MATCH (c:Cluster) SET c.seen = true").close();
      replacement = CompletableFuture.supplyAsync(() -> row("CALL struclus.cluster()"));
      while (Thread.getAllStackTraces().values().stream()
          .map(Arrays::toString)
          .noneMatch(stack -> stack.contains("switchOver") && stack.contains("waitFor"))) {
        Thread.sleep(20);
      }
      assertThat(caller.execute(XANTHINE).next()).containsEntry("clusterId", cluster);
    }
    assertThat(replacement.get()).containsEntry("moleculeCount", StoredFamilies.MOLECULES);
  }

  @Test
  void aBadSmilesIsAnErrorOrARowWithTheReason() {
    row("CALL struclus.cluster()");
    assertThatThrownBy(() -> row("CALL struclus.classify('default', 'C1CC')"))
        .hasMessageContaining("'C1CC' is not a valid SMILES")
        .hasMessageContaining("failOnError");
    assertThat(
            rows(
                """
                UNWIND ['C1CC', null, '', 'CCO'] AS smiles
                CALL struclus.classify('default', smiles, {failOnError: false}) YIELD clusterId, problem
                RETURN [clusterId IS NULL, problem IS NOT NULL] AS failed
                """))
        .extracting(row -> row.get("failed").toString())
        .containsExactly("[true, true]", "[true, true]", "[true, true]", "[false, false]");
    assertThatThrownBy(() -> row("CALL struclus.classify('none', 'C', {failOnError: false})"))
        .hasMessageContaining("no clustering named 'none'");
  }

  @Test
  void aClusteringOfPlainGraphsIsRefused() {
    StoredFamilies.storeGraphs("paths");
    row("CALL struclus.cluster({schema: 'graph'})");
    assertThatThrownBy(() -> count(XANTHINE)).hasMessageContaining("holds plain graphs");
  }
}
