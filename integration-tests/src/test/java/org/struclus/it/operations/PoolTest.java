package org.struclus.it.operations;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.config.Setting;
import org.neo4j.harness.Neo4j;
import org.struclus.it.Harness;

class PoolTest {
  @Test
  void theConfiguredThreadsStartAndStopWithTheServer() throws Exception {
    @SuppressWarnings("unchecked")
    Setting<Integer> setting =
        (Setting<Integer>)
            Class.forName("org.struclus.procedures.runtime.PluginSettings")
                .getField("THREADS")
                .get(null);
    assertThat(setting.name()).isEqualTo("dbms.struclus.threads");
    Set<Thread> others = poolThreads();
    Set<Thread> threads;
    try (Neo4j server = Harness.builder().withConfig(setting, 3).build()) {
      GraphDatabaseService database = server.defaultDatabaseService();
      database.executeTransactionally(
          "UNWIND range(1, 1000) AS i CREATE (:Molecule {id: toString(i), smiles: 'CCO'})");
      Object concurrency =
          database.executeTransactionally(
              "CALL struclus.cluster({concurrency: 50}) YIELD configuration RETURN configuration.concurrency AS used",
              Map.of(),
              result -> result.next().get("used"));
      threads = poolThreads();
      threads.removeAll(others);
      assertThat(concurrency).isEqualTo(3L);
      assertThat(threads)
          .extracting(Thread::getName)
          .containsExactlyInAnyOrder("struclus-1", "struclus-2", "struclus-3");
    }
    for (Thread thread : threads) {
      thread.join(10_000);
    }
    assertThat(threads).noneMatch(Thread::isAlive);
  }

  private static Set<Thread> poolThreads() {
    Set<Thread> threads = new HashSet<>(Thread.getAllStackTraces().keySet());
    threads.removeIf(thread -> !thread.getName().startsWith("struclus-"));
    return threads;
  }
}
