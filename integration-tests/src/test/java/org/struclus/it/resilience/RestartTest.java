package org.struclus.it.resilience;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.dbms.api.DatabaseManagementService;
import org.neo4j.dbms.api.DatabaseManagementServiceBuilder;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.kernel.database.Database;
import org.neo4j.kernel.internal.GraphDatabaseAPI;
import org.struclus.it.Harness;
import org.struclus.it.clustering.ClassifyTest;

/** The harness deletes its store when it stops, so this runs an embedded server of its own. */
class RestartTest {
  private static final String STORE =
      """
      UNWIND ['O=C1CC2SCC(R)N12', 'Nc1ccc(cc1)S(=O)(=O)NR', 'N#Cc1c(R)nc2ccccc2n1'] AS core
      UNWIND %s AS chain
      CREATE (:Molecule {dataset: 'drugs', id: core + chain, core: core, smiles: replace(core, 'R', chain)})
      """;
  private static final String NITRILES =
      "CALL struclus.search.substructure('C#N') YIELD id RETURN count(*)";

  @TempDir Path home;

  @Test
  void theStoredModelServesAfterARestartIfItFitsTheCache() throws IOException {
    Files.copy(Harness.JAR, Files.createDirectory(home.resolve("plugins")).resolve("struclus.jar"));
    withServer(
        "1k",
        database -> {
          database.executeTransactionally(
              STORE.formatted("['F', 'C', 'CC', 'CO', 'CN', 'CF', 'CCl', 'CCO', 'C=C', 'COC']"));
          database.executeTransactionally("CALL struclus.cluster({dataset: 'drugs'})");
          assertThatThrownBy(() -> value(database, "CALL struclus.classify('default', 'C')"))
              .hasMessageContaining("needs about")
              .hasMessageContaining("dbms.struclus.model_cache_size");
          assertThat(value(database, NITRILES)).isEqualTo(10L);
        });
    withServer(
        "8m",
        database -> {
          database.executeTransactionally(STORE.formatted("['CBr', 'CCS']"));
          assertThat(
                  value(database, "CALL struclus.assign('default') YIELD assigned RETURN assigned"))
              .isEqualTo(6L);
          assertThat(
                  value(
                      database,
                      """
                      MATCH (m)-[:IN_CLUSTER]->(c:Cluster)
                      WITH c, count(DISTINCT m.core) AS cores RETURN collect([c.size, cores])
                      """))
              .isEqualTo(List.of(List.of(12L, 1L), List.of(12L, 1L), List.of(12L, 1L)));
          assertThat(value(database, ClassifyTest.MEMBERS_IN_THEIR_OWN_CLUSTER)).isEqualTo(36L);
          assertThat(value(database, NITRILES)).isEqualTo(12L);
          database.executeTransactionally(
              "MATCH (m {smiles: 'N#Cc1c(F)nc2ccccc2n1'}) SET m.smiles = 'C'");
          assertThat(value(database, NITRILES)).isEqualTo(11L);

          // The server lives on, as when a database is stopped or dropped.
          Database alone =
              ((GraphDatabaseAPI) database)
                  .getDependencyResolver()
                  .resolveDependency(Database.class);
          alone.stop();
          alone.start();
          database.executeTransactionally(
              "MATCH (m {smiles: 'N#Cc1c(C)nc2ccccc2n1'}) DETACH DELETE m");
          assertThat(value(database, NITRILES)).isEqualTo(10L);
          database.executeTransactionally("MATCH (m:Molecule {smiles: 'C'}) SET m.smiles = 'C#N'");
          assertThat(value(database, NITRILES)).isEqualTo(11L);
        });
  }

  private void withServer(String cacheSize, Consumer<GraphDatabaseService> work)
      throws IOException {
    Path settings = home.resolve("neo4j.conf");
    Files.writeString(settings, "dbms.struclus.model_cache_size=" + cacheSize);
    DatabaseManagementService server =
        new DatabaseManagementServiceBuilder(home)
            .loadPropertiesFromFile(settings)
            .setConfig(GraphDatabaseSettings.udc_enabled, false)
            .setConfig(GraphDatabaseSettings.preallocate_logical_logs, false)
            .setConfig(GraphDatabaseSettings.pagecache_memory, 32L << 20)
            .build();
    try {
      work.accept(server.database(GraphDatabaseSettings.DEFAULT_DATABASE_NAME));
    } finally {
      server.shutdown();
    }
  }

  private static Object value(GraphDatabaseService database, String query) {
    return database.executeTransactionally(
        query, Map.of(), result -> result.next().values().iterator().next());
  }
}
