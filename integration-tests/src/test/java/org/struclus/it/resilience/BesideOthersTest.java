package org.struclus.it.resilience;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.struclus.it.Harness.count;
import static org.struclus.it.Harness.row;
import static org.struclus.it.Harness.rows;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.graphdb.Transaction;
import org.struclus.it.Harness;
import org.struclus.it.support.BackgroundCalls;
import org.struclus.it.support.LoggedPhases;
import org.struclus.it.support.StoredFamilies;

/** Calls beside other transactions, which hold locks, change molecules or fill the server. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
@SuppressWarnings("try") // A lock or a listener acts by being open.
class BesideOthersTest {
  private static final int MAX_CALLS = 64;
  private static final String LOCK_MOLECULES = "MATCH (m:Molecule) SET m.locked = true";

  @BeforeEach
  void store() {
    Harness.clear();
    StoredFamilies.storeMolecules("drugs");
  }

  @ParameterizedTest
  @ValueSource(strings = {"SET m.seen = true", "SET m.id = m.id"})
  void everyWritingCallRefusesACallerThatHoldsLocks(String change) throws IOException {
    Files.writeString(Harness.importFolder().resolve("refused.smi"), "CCO\n");
    row("CALL struclus.cluster()");
    Map<String, String> calls =
        Map.of(
            "struclus.cluster", "()",
            "struclus.publish", "({})",
            "struclus.assign", "('default')",
            "struclus.hierarchy", "('default')",
            "struclus.drop", "('default')",
            "struclus.dropDataset", "('drugs')",
            "struclus.import.rows", "([{smiles: 'C'}], {dataset: 'd'})",
            "struclus.import.file", "('file:///refused.smi')");
    assertThat(
            rows(
                "SHOW PROCEDURES YIELD name, mode WHERE name STARTS WITH 'struclus.' AND mode <> 'READ'"))
        .extracting(row -> row.get("name"))
        .containsExactlyInAnyOrderElementsOf(calls.keySet());
    calls.forEach(
        (procedure, arguments) -> {
          try (Transaction caller = BackgroundCalls.obstacle("MATCH (m:Molecule) " + change)) {
            assertThatThrownBy(
                    () -> caller.execute("CALL " + procedure + arguments).resultAsString())
                .hasMessageContaining(procedure + " cannot run")
                .hasMessageContaining("Commit it first");
          }
        });
  }

  @Test
  void aLockHolderCanReadWhileEveryWorkerWaitsForItsLocks() throws Exception {
    row("CALL struclus.cluster()");
    int threads = Runtime.getRuntime().availableProcessors();
    List<Future<?>> writers = new ArrayList<>();
    try (Transaction holder = Harness.database().beginTx()) {
      // They all compute first, for which they need the workers.
      CountDownLatch computed = new CountDownLatch(threads);
      CountDownLatch locked = new CountDownLatch(1);
      try (LoggedPhases unused =
          LoggedPhases.at("writing clusters", id -> meet(computed, locked))) {
        for (int i = 0; i < threads; i++) {
          writers.add(BackgroundCalls.inBackground("CALL struclus.cluster({name: 'w" + i + "'})"));
        }
        computed.await();
        holder.execute("MATCH (m:Molecule) SET m.id = m.id").close();
        locked.countDown();
      }
      await()
          .atMost(BackgroundCalls.PATIENCE)
          .until(() -> BackgroundCalls.blockedWorkers() == threads);

      assertThat(holder.execute("CALL struclus.cluster.stats()").next())
          .containsEntry("moleculeCount", StoredFamilies.MOLECULES);
      assertThat(holder.execute("CALL struclus.report('default')").next()).containsKey("html");

      // Queued for the workers, a report must not hold the lock that a commit waits for.
      writers.add(BackgroundCalls.inBackground("CALL struclus.report('default')"));
      await()
          .atMost(BackgroundCalls.PATIENCE)
          .until(
              () ->
                  !rows("CALL struclus.listProgress() YIELD phase WHERE phase = 'drawing' RETURN phase")
                      .isEmpty());

      // A call that is queued behind those workers can still be terminated.
      Future<?> queued = BackgroundCalls.inBackground("CALL struclus.cluster.stats()");
      String find =
          "CALL struclus.listProgress() YIELD transactionId, procedure WHERE procedure ENDS WITH 'stats' RETURN transactionId";
      await().atMost(BackgroundCalls.PATIENCE).until(() -> !rows(find).isEmpty());
      BackgroundCalls.terminate((String) row(find).get("transactionId"));
      assertThatThrownBy(queued::get).hasMessageContaining("terminated");
    }
    for (Future<?> writer : writers) {
      writer.get();
    }
  }

  @Test
  void aSwitchThatWaitsForAUsersLockHoldsUpNoReader() throws Exception {
    row("CALL struclus.cluster()");
    Object old = row("CALL struclus.list()").get("createdAt");
    Future<?> writer;
    try (Transaction holder = BackgroundCalls.obstacle("MATCH (c:Cluster) SET c.note = 'mine'")) {
      writer = BackgroundCalls.inBackground("CALL struclus.cluster()");
      BackgroundCalls.awaitBlocked();
      assertThat(holder.execute("CALL struclus.list()").next()).containsEntry("createdAt", old);
      assertThat(row("CALL struclus.evaluate('default', 'id')"))
          .containsEntry("evaluated", StoredFamilies.MOLECULES);
    }
    writer.get();
    assertThat(row("CALL struclus.list()").get("createdAt")).isNotEqualTo(old);
  }

  @Test
  void aCommitThatWaitsForAUsersLockHoldsUpNoReader() throws Exception {
    row("CALL struclus.cluster()");
    // Its model is not in the cache.
    row("CALL struclus.cluster({name: 'other'})");
    rows("CREATE (:Molecule {dataset: 'drugs', id: 'late', smiles: '[Kr]'})");
    Future<List<Map<String, Object>>> assigning;
    // A commit locks the neighbours of a new relationship.
    try (Transaction holder =
        BackgroundCalls.obstacle("MATCH ()-[r]->(:Noise) SET r.note = 'mine'")) {
      assigning = BackgroundCalls.inBackground("CALL struclus.assign('default')");
      BackgroundCalls.awaitBlocked();
      assertThat(holder.execute("CALL struclus.list()").next())
          .containsEntry("moleculeCount", StoredFamilies.MOLECULES);
      assertThat(row("CALL struclus.classify('other', '[Xe]')")).containsEntry("clusterId", -1L);
      assertThat(row("CALL struclus.evaluate('default', 'id')"))
          .containsEntry("evaluated", StoredFamilies.MOLECULES);
      assertThat(assigning).isNotDone();
    }
    assertThat(assigning.get().get(0)).containsEntry("assigned", 1L);
  }

  @Test
  void aCommitThatWaitsForALockHoldsUpNoOtherCommit() throws Exception {
    row("CALL struclus.cluster()");
    rows(
        "CREATE (:Molecule {dataset: 'drugs', id: 'late', smiles: '[Kr]'}), (:Molecule {dataset: 'other', id: '1', smiles: '[Ar]'})");
    row("CALL struclus.cluster({name: 'other', dataset: 'other'})");
    rows("CREATE (:Molecule {dataset: 'other', id: '2', smiles: '[Ne]'})");
    CountDownLatch ready = new CountDownLatch(1);
    CountDownLatch blocked = new CountDownLatch(1);
    Future<?> second;
    try (LoggedPhases unused = LoggedPhases.at("assigning", id -> meet(ready, blocked))) {
      second = BackgroundCalls.inBackground("CALL struclus.assign('other')");
      ready.await();
    }
    Future<?> first;
    try (Transaction unused =
        BackgroundCalls.obstacle(
            "MATCH ()-[r]->(:Noise {clustering: 'default'}) SET r.note = 'mine'")) {
      first = BackgroundCalls.inBackground("CALL struclus.assign('default', {dataset: 'drugs'})");
      BackgroundCalls.awaitBlocked();
      blocked.countDown();
      second.get();
      assertThat(first).isNotDone();
    }
    first.get();
  }

  @Test
  void pastTheLimitACallIsRefusedAndSmallOnesStillWork() throws Exception {
    row("CALL struclus.cluster()");
    List<Future<?>> calls = new ArrayList<>();
    try (Transaction unused = BackgroundCalls.obstacle(LOCK_MOLECULES)) {
      calls.add(BackgroundCalls.inBackground("CALL struclus.cluster({name: 'held'})"));
      BackgroundCalls.awaitBlocked();
      while (calls.size() < MAX_CALLS) {
        calls.add(BackgroundCalls.inBackground("CALL struclus.drop('held', false)"));
      }
      await()
          .atMost(BackgroundCalls.PATIENCE)
          .until(() -> rows("CALL struclus.listProgress()").size() == MAX_CALLS);

      assertThatThrownBy(() -> rows("CALL struclus.cluster.stats()"))
          .hasMessageContaining("StruClus is busy: dbms.struclus.max_calls allows 64");
      assertThat(row("CALL struclus.classify('default', '[Xe]')")).containsEntry("clusterId", -1L);
    }
    for (Future<?> call : calls) {
      call.get();
    }
    BackgroundCalls.assertIdle();
    assertThat(row("CALL struclus.list()")).containsEntry("name", "default");
  }

  @Test
  void aMoleculeDeletedOrDamagedAfterItWasSelectedIsSkippedAndReported() {
    String change =
        """
        CALL () { MATCH (m:Molecule {id: '1'}) DETACH DELETE m }
        CALL () { MATCH (:Molecule {id: '2'})-[:HAS_ATOM]->(a) REMOVE a.element }
        CALL () { MATCH (:Molecule {id: '3'})-[h:HAS_ATOM]->() WITH h LIMIT 1 DELETE h }
        """;
    Map<String, Object> result;
    try (LoggedPhases unused = LoggedPhases.at("reading", id -> rows(change))) {
      result = row("CALL struclus.cluster()");
    }
    assertThat(result)
        .containsEntry("skipped", 3L)
        .containsEntry("moleculeCount", StoredFamilies.MOLECULES - 3);
    assertThat(result.get("problems").toString())
        .contains("it was deleted", "`element` is missing", "not part of it");
  }

  @Test
  void aClusterWhoseExemplarIsDeletedDuringTheRunGetsAnother() {
    row("CALL struclus.cluster()");
    String exemplars = "MATCH (c:Cluster)-[:HAS_EXEMPLAR]->(m)-[:IN_CLUSTER]->(c) ";
    long clusters = count(exemplars + "RETURN count(m)");
    try (LoggedPhases unused =
        LoggedPhases.at("summarising", id -> rows(exemplars + "DETACH DELETE m"))) {
      assertThat(row("CALL struclus.cluster()"))
          .containsEntry("skipped", clusters)
          .containsEntry("clusterCount", clusters);
    }
    assertThat(count(exemplars + "RETURN count(m)")).isPositive().isEqualTo(clusters);
  }

  @Test
  void aBatchThatLosesADeadlockIsRunAgain() throws Exception {
    row("CALL struclus.cluster()");
    rows("CREATE (:Molecule {dataset: 'drugs', id: 'late', smiles: '[Kr]'})");
    Future<List<Map<String, Object>>> assigning;
    // Neo4j aborts the side that holds fewer locks. The batch holds the molecule and wants the
    // root.
    try (Transaction user =
        BackgroundCalls.obstacle("MATCH (n:Clustering|Atom) SET n.note = 'mine'")) {
      assigning = BackgroundCalls.inBackground("CALL struclus.assign('default')");
      BackgroundCalls.awaitBlocked();
      user.execute("MATCH (m:Molecule {id: 'late'}) SET m.note = 'mine'").close();
      user.commit();
    }
    assertThat(assigning.get().get(0)).containsEntry("assigned", 1L);
    assertThat(count("MATCH (:Molecule {note: 'mine'})-[r:IN_CLUSTER]->() RETURN count(r)"))
        .isOne();
  }

  private static void meet(CountDownLatch arrived, CountDownLatch released) {
    arrived.countDown();
    try {
      released.await();
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }
}
