package org.struclus.it.operations;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.neo4j.configuration.Config;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.harness.Neo4j;
import org.neo4j.kernel.internal.GraphDatabaseAPI;
import org.struclus.it.Harness;
import org.struclus.it.support.AmideLibrary;
import org.struclus.it.support.CypherDatabase;

/** A server with many cores, and with little memory for its transactions. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ManyThreadsTest {
  @Test
  void theBatchesOfAllThreadsFitTogether() throws ReflectiveOperationException {
    try (Neo4j server =
        Harness.builder()
            .withConfig(LimitsTest.setting("THREADS"), 64)
            .withConfig(GraphDatabaseSettings.memory_transaction_global_max_size, 128L << 20)
            .build()) {
      CypherDatabase database =
          (query, parameters) ->
              server
                  .defaultDatabaseService()
                  .executeTransactionally(query, parameters, rows -> rows.stream().toList());
      AmideLibrary.store(database, "atoms", 3_000, 3_000, true);
      assertThat(database.row("CALL struclus.cluster()", Map.of()))
          .containsEntry("moleculeCount", 3_000L);

      ((GraphDatabaseAPI) server.defaultDatabaseService())
          .getDependencyResolver()
          .resolveDependency(Config.class)
          .setDynamic(GraphDatabaseSettings.memory_transaction_max_size, 16L << 20, "test");
      AmideLibrary.store(database, "more", 200, 200, true);
      assertThat(database.row("CALL struclus.cluster({dataset: 'more'})", Map.of()))
          .containsEntry("moleculeCount", 200L);
    }
  }
}
