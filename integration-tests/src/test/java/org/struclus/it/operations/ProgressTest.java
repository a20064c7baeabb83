package org.struclus.it.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.struclus.it.Harness.row;
import static org.struclus.it.Harness.rows;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Future;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.neo4j.graphdb.Transaction;
import org.struclus.it.Harness;
import org.struclus.it.support.BackgroundCalls;
import org.struclus.it.support.LoggedPhases;
import org.struclus.it.support.StoredFamilies;

/** What a running call shows of itself. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ProgressTest {
  @BeforeEach
  void store() {
    Harness.clear();
    StoredFamilies.storeMolecules("drugs");
  }

  @Test
  void everyPhaseShowsInTheListInShowTransactionsAndInTheLog() {
    row("CALL struclus.cluster({name: 'shown'})");
    List<String> listed = new ArrayList<>();
    LoggedPhases.Listener compare =
        (id, phase) -> {
          if (!phase.startsWith("ended")) {
            Map<String, Object> job = row("CALL struclus.listProgress()");
            assertThat(job)
                .containsEntry("transactionId", id)
                .containsEntry("procedure", "struclus.cluster")
                .containsEntry("name", "shown");
            assertThat((String) job.get("details")).startsWith(phase);
            assertThat(row("SHOW TRANSACTION $id YIELD statusDetails", Map.of("id", id)))
                .containsEntry("statusDetails", job.get("details"));
            listed.add((String) job.get("phase"));
          }
        };
    try (LoggedPhases phases = new LoggedPhases(compare)) {
      row("CALL struclus.cluster({name: 'shown'})");
      assertThat(listed)
          .containsSubsequence(
              "selecting",
              "reading",
              "pre-clustering",
              "iteration 1: assigning",
              "summarising",
              "writing clusters",
              "writing memberships",
              "publishing",
              "deleting the old clustering")
          .isEqualTo(phases.seen.subList(0, phases.seen.size() - 1));
      assertThat(phases.seen).last().asString().matches("ended after \\d+ ms");
    }
    BackgroundCalls.assertIdle();
  }

  @Test
  void aPhaseCountsItsWorkAndAWaitingCallSaysSo() throws Exception {
    Future<?> first;
    Future<?> second;
    try (Transaction obstacle =
        BackgroundCalls.obstacle("MATCH (m:Molecule) SET m.locked = true")) {
      first = BackgroundCalls.inBackground("CALL struclus.cluster()");
      BackgroundCalls.awaitBlocked();
      Map<String, Object> job = row("CALL struclus.listProgress()");
      assertThat(job).containsEntry("done", 0L);
      assertThat((Long) job.get("reservedBytes")).isPositive();
      assertThat(job.get("details")).isEqualTo(job.get("phase") + ": 0 of " + job.get("total"));

      second = BackgroundCalls.inBackground("CALL struclus.drop('default')");
      await()
          .atMost(BackgroundCalls.PATIENCE)
          .untilAsserted(
              () ->
                  assertThat(rows("CALL struclus.listProgress()"))
                      .extracting(row -> row.get("details"))
                      .containsExactly(job.get("details"), "starting (waiting for another call)"));
      obstacle.rollback();
    }
    first.get();
    second.get();
    assertThat(rows("CALL struclus.list()")).isEmpty();
  }

  @Test
  void aStreamIsListedUntilItsRowsAreTakenOrItsTransactionEnds() {
    try (Transaction transaction = Harness.database().beginTx()) {
      transaction.execute("CALL struclus.cluster.stream()").next();
      assertThat(row("CALL struclus.listProgress()")).containsEntry("phase", "streaming");
    }
    BackgroundCalls.assertIdle();
    rows("CALL struclus.cluster.stream() YIELD id RETURN id LIMIT 1");
    BackgroundCalls.assertIdle();
  }

  @Test
  void aNameCannotForgeALineOfTheLog() {
    try (LoggedPhases phases = new LoggedPhases((id, phase) -> {})) {
      rows("CALL struclus.drop($name, false)", Map.of("name", "a%s\nERROR b"));
      assertThat(phases.lines)
          .singleElement()
          .asString()
          .startsWith("struclus.drop 'a%s?ERROR b' in ");
    }
  }
}
