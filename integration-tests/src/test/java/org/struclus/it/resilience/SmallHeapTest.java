package org.struclus.it.resilience;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.neo4j.driver.exceptions.ClientException;
import org.struclus.it.support.LiveServer;

/** A real server with a heap that cannot hold all that it is asked to do. */
@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SmallHeapTest {
  // Neo4j's tracker is off, so that only the plugin's own budget stands before the heap's end.
  private static final String SETTINGS =
      """
      server.memory.heap.max_size=192m
      server.jvm.additional=-XX:+ExitOnOutOfMemoryError
      dbms.memory.tracking.enable=false
      dbms.struclus.threads=2
      """;
  private static final String STORE =
      """
      WITH ['C', 'CC', 'CCC', 'C(C)C', 'CO', 'CCO', 'CN', 'CCN', 'CF', 'CCl', 'CBr', 'CCF', 'COC', 'CSC', 'CC#N',
        'c3ccccc3', 'C3CCOCC3', 'c3ccncc3', 'C3CC3', 'c3ccsc3'] AS ends,
        ['c1cc(X)c2nc(Y)nc(Z)c2c1', 'O=C(NX)c1cc(Y)c(Z)s1', 'O=S(=O)(X)N1CC(Y)N(Z)CC1', 'N1(X)C(=O)C(Y)C1Z',
        'c1(X)nn(Y)c2c1CCN(Z)C2', 'O=C1N(X)C(=O)C(Y)(Z)N1', 'c1(X)oc(Y)nc1C(=O)OZ', 'C1C(X)CC2C(Y)C(Z)CCC2C1',
        'c1c(X)c(=O)n(Y)c(=O)n1Z', 'P(=O)(OX)(OY)Nc1ccc(Z)cc1'] AS cores
      UNWIND range(0, $count - 1) AS i
      CALL (i, ends, cores) {
        CREATE (:Molecule {dataset: $dataset, id: toString(i), smiles:
          replace(replace(replace(cores[i % 10], 'X', ends[i / 10 % 20]), 'Y', ends[i / 200 % 20]), 'Z', ends[i / 4000 % 20])})
      } IN TRANSACTIONS
      """;

  @Test
  void whatFitsRunsAndWhatDoesNotIsRefused(@TempDir Path directory) throws Exception {
    LiveServer server = new LiveServer(directory, SETTINGS);
    ExecutorService clients = Executors.newFixedThreadPool(6);
    try {
      server.start();
      server.rows(STORE, Map.of("dataset", "large", "count", 80_000));
      server.rows(STORE, Map.of("dataset", "fits", "count", 12_000));

      assertThatThrownBy(() -> server.row("CALL struclus.cluster({dataset: 'large'})", Map.of()))
          .hasMessageContainingAll(
              "Clustering 80000 structures needs up to", "server.memory.heap.max_size");

      // One of these takes most of the budget, and six would take more than the heap.
      Callable<String> cluster =
          () -> {
            try {
              server.row("CALL struclus.cluster({dataset: 'fits'})", Map.of());
              return "done";
            } catch (ClientException refused) {
              assertThat(refused).hasMessageContaining("other StruClus calls hold too much");
              return "refused";
            }
          };
      assertThat(clients.invokeAll(Collections.nCopies(6, cluster)))
          .extracting(Future::get)
          .contains("done", "refused");
      assertThat(cluster.call()).isEqualTo("done");

      // The remedy that the refusal gives does work.
      assertThat(server.row("CALL struclus.assign('default', {dataset: 'large'})", Map.of()))
          .containsEntry("assigned", 80_000L);
      assertThat(server.row("CALL struclus.report('default')", Map.of())).containsKey("html");
      assertThat(server.row("CALL struclus.drop('default')", Map.of()))
          .containsEntry("moleculeCount", 92_000L);
    } finally {
      clients.shutdown();
      server.discard();
    }
  }
}
