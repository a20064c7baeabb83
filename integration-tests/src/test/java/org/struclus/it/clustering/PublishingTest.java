package org.struclus.it.clustering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.struclus.it.Harness.count;
import static org.struclus.it.Harness.row;
import static org.struclus.it.Harness.rows;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Transaction;
import org.struclus.it.Harness;
import org.struclus.it.support.BackgroundCalls;
import org.struclus.it.support.StoredFamilies;

/** Replacing and dropping clusterings, also beside other transactions. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class PublishingTest {
  private static final String CENSUS =
      "MATCH (n) RETURN labels(n) AS labels, count(n) AS nodes, sum(COUNT { (n)-->() }) AS links ORDER BY labels";

  @BeforeEach
  void store() {
    Harness.clear();
    StoredFamilies.storeMolecules("drugs");
  }

  @Test
  void writingANameAgainReplacesItAndDroppingLeavesTheMolecules() {
    List<Map<String, Object>> bare = rows(CENSUS);
    row("CALL struclus.cluster({name: 'kept'})");
    assertThat(row("MATCH (c:Clustering) RETURN c.pluginVersion AS version"))
        .containsEntry("version", System.getProperty("struclus.version"));
    List<Map<String, Object>> one = rows(CENSUS);
    row("CALL struclus.cluster({name: 'kept'})");
    assertThat(rows(CENSUS)).isEqualTo(one);

    Map<String, Object> odd = Map.of("name", "x'}) DETACH DELETE n // `ü`");
    row("CALL struclus.cluster({name: $name, randomSeed: 7})", odd);
    assertThat(count("MATCH ()-[r:IN_CLUSTER]->() RETURN count(r)"))
        .isEqualTo(2 * StoredFamilies.MOLECULES);
    assertThat(row("CALL struclus.drop($name)", odd)).containsAllEntriesOf(odd);
    assertThat(rows(CENSUS)).isEqualTo(one);

    row("CALL struclus.drop('kept')");
    assertThat(rows(CENSUS)).isEqualTo(bare);
    assertThat(rows("CALL struclus.drop('kept', false)")).isEmpty();
  }

  @Test
  void aClusteringLargerThanABatchIsWrittenAndDeletedWhole() {
    rows(
        "UNWIND range(1, 12000) AS i CREATE (:Molecule {dataset: 'many', id: toString(i), smiles: ['OCCO', 'c1ccccc1'][i % 2]})");
    List<Map<String, Object>> bare = rows(CENSUS);
    row("CALL struclus.cluster({dataset: 'many'})");
    assertThat(count("MATCH (:Molecule)-[r:IN_CLUSTER]->(:Cluster|Noise) RETURN count(r)"))
        .isEqualTo(12_000);
    row("CALL struclus.drop('default')");
    assertThat(rows(CENSUS)).isEqualTo(bare);
  }

  @Test
  void idsAndNotTheOrderOfTheStoreDecideTheExemplarAndTheOrderOfRows() {
    rows(
        "UNWIND range(600, 8, -1) AS i CREATE (:Molecule {dataset: 'copies', id: toString(i), smiles: 'c1ccccc1CCN'})");
    row("CALL struclus.cluster({dataset: 'copies'})");
    assertThat(row("MATCH (:Cluster)-[:HAS_EXEMPLAR]->(m) RETURN m.id AS id"))
        .containsEntry("id", "8");
    assertThat(rows("CALL struclus.cluster.stream({dataset: 'copies'})"))
        .extracting(row -> Integer.valueOf((String) row.get("id")))
        .hasSize(593)
        .isSorted();
  }

  @Test
  void writersOfOneNameTakeTurnsAndReadersSeeOneWholeClustering() throws Exception {
    row("CALL struclus.cluster()");
    List<Map<String, Object>> one = rows(CENSUS);
    ExecutorService clients = Executors.newFixedThreadPool(4);
    try {
      List<Future<?>> writers = new ArrayList<>();
      for (int i = 0; i < 8; i++) {
        writers.add(clients.submit(() -> row("CALL struclus.cluster()")));
      }
      do {
        assertThat(rows("CALL struclus.list()")).hasSize(1);
        assertThat(row("CALL struclus.evaluate('default', 'id')"))
            .containsEntry("evaluated", StoredFamilies.MOLECULES);
      } while (!writers.stream().allMatch(Future::isDone));
      for (Future<?> writer : writers) {
        writer.get();
      }
    } finally {
      clients.shutdown();
    }
    assertThat(rows(CENSUS)).isEqualTo(one);
  }

  @Test
  void aCallerThatHoldsALockButHasWrittenNothingIsRefusedToo() {
    try (Transaction transaction = Harness.database().beginTx()) {
      transaction.acquireWriteLock(transaction.findNode(Label.label("Molecule"), "id", "0"));
      assertThatThrownBy(() -> transaction.execute("CALL struclus.cluster()").resultAsString())
          .hasMessageContaining("Commit it first");
    }
  }

  @Test
  void aReadingCallSeesItsCallersUncommittedMolecules() {
    assertThat(
            count(
                """
            CREATE (:Molecule {dataset: 'drugs', id: 'new', smiles: 'CCO'})
            WITH count(*) AS created CALL struclus.cluster.stats() YIELD moleculeCount RETURN moleculeCount
            """))
        .isEqualTo(StoredFamilies.MOLECULES + 1);
  }

  @Test
  void aMoleculeDeletedDuringTheRunIsReportedAndTheCountsStayTrue() throws Exception {
    CompletableFuture<Map<String, Object>> call;
    try (Transaction obstacle = Harness.database().beginTx()) {
      obstacle.execute("MATCH (m:Molecule {family: 'steroid'}) DETACH DELETE m").close();
      call = CompletableFuture.supplyAsync(() -> row("CALL struclus.cluster()"));
      BackgroundCalls.awaitBlocked();
      obstacle.commit();
    }
    assertThat(call.get())
        .containsEntry("skipped", 20L)
        .containsEntry("moleculeCount", StoredFamilies.MOLECULES - 20);
    assertThat(row("CALL struclus.list()"))
        .containsEntry("moleculeCount", StoredFamilies.MOLECULES - 20);
    assertThat(
            rows(
                "MATCH (c:Cluster|Noise) WHERE c.size <> COUNT { (c)<-[:IN_CLUSTER]-() } RETURN c.name"))
        .isEmpty();
  }

  @Test
  void aClusteringFromANewerPluginIsListedButNotTouched() {
    row("CALL struclus.cluster()");
    rows("MATCH (c:Clustering) SET c.formatVersion = 99");
    List<Map<String, Object>> before = rows(CENSUS);
    for (String call : List.of("cluster()", "drop('default')", "evaluate('default', 'family')")) {
      assertThatThrownBy(() -> rows("CALL struclus." + call))
          .hasMessageContaining("has format version 99");
    }
    assertThat(row("CALL struclus.list()")).containsEntry("formatVersion", 99L);
    assertThat(rows(CENSUS)).isEqualTo(before);
  }
}
