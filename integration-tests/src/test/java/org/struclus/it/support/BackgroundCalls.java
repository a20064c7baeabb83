package org.struclus.it.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import org.neo4j.graphdb.Transaction;
import org.struclus.it.Harness;

/** Starts calls in the background of the shared server, and sees what its threads are doing. */
public final class BackgroundCalls {
  public static final Duration PATIENCE = Duration.ofSeconds(60);

  private BackgroundCalls() {}

  public static Future<List<Map<String, Object>>> inBackground(String query) {
    FutureTask<List<Map<String, Object>>> call = new FutureTask<>(() -> Harness.rows(query));
    new Thread(call).start();
    return call;
  }

  /** Opens a transaction that holds the locks of a change until it is closed. */
  public static Transaction obstacle(String change) {
    Transaction transaction = Harness.database().beginTx();
    transaction.execute(change).close();
    return transaction;
  }

  /** Waits until one of a call's own transactions waits for a lock, and returns the call's id. */
  public static String awaitBlocked() {
    return (String)
        await()
            .atMost(PATIENCE)
            .until(
                () ->
                    Harness.rows(
                        "SHOW TRANSACTIONS YIELD metaData WHERE metaData.struclusCaller IS NOT NULL RETURN metaData.struclusCaller AS id"),
                rows -> !rows.isEmpty() && inPlugin("ForsetiClient.waitFor"))
            .get(0)
            .get("id");
  }

  public static void terminate(String transactionId) {
    assertThat(Harness.row("TERMINATE TRANSACTION $id", Map.of("id", transactionId)))
        .containsEntry("message", "Transaction terminated.");
  }

  /** Checks that no job, no transaction of one and no work on the pool is left. */
  public static void assertIdle() {
    assertThat(Harness.rows("CALL struclus.listProgress()")).isEmpty();
    assertThat(
            Harness.rows(
                "SHOW TRANSACTIONS YIELD metaData WHERE metaData.struclusCaller IS NOT NULL"))
        .isEmpty();
    await().atMost(PATIENCE).until(() -> !inPlugin("Workers.takeTurn"));
  }

  public static long blockedWorkers() {
    return Thread.getAllStackTraces().entrySet().stream()
        .filter(thread -> thread.getKey().getName().startsWith("struclus-"))
        .filter(thread -> Arrays.toString(thread.getValue()).contains("ForsetiClient.waitFor"))
        .count();
  }

  /** Returns whether a thread that the plugin is using is inside the given method. */
  static boolean inPlugin(String classAndMethod) {
    return Thread.getAllStackTraces().values().stream()
        .map(Arrays::toString)
        .anyMatch(
            stack ->
                stack.contains("." + classAndMethod + "(")
                    && (stack.contains("org.struclus.procedures.")
                        || stack.contains("org.struclus.work.")));
  }
}
