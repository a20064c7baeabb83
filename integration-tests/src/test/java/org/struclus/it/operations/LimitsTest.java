package org.struclus.it.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.InstanceOfAssertFactories.LIST;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.neo4j.configuration.Config;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Transaction;
import org.neo4j.graphdb.config.Setting;
import org.neo4j.harness.Neo4j;
import org.neo4j.io.ByteUnit;
import org.neo4j.kernel.internal.GraphDatabaseAPI;
import org.struclus.it.Harness;
import org.struclus.it.support.LoggedPhases;

/** The limits on memory and on a wait, in a server where they are low. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LimitsTest {
  private static final long MEBIBYTE = 1 << 20;
  private static final String STORE =
      "UNWIND range(1, $count) AS i CREATE (:Molecule {dataset: $dataset, id: toString(i), smiles: 'c1ccccc1CCN'})";

  private static Neo4j server;
  private static GraphDatabaseService database;

  @BeforeAll
  static void start() throws ReflectiveOperationException {
    server =
        Harness.builder()
            .withConfig(setting("THREADS"), 2)
            .withConfig(setting("MAX_MEMORY"), 24 * MEBIBYTE)
            .withConfig(setting("BATCH_TIMEOUT"), Duration.ofSeconds(8))
            .build();
    database = server.defaultDatabaseService();
    Map.of("small", 100, "medium", 6_000, "large", 30_000)
        .forEach(
            (dataset, count) ->
                database.executeTransactionally(STORE, Map.of("dataset", dataset, "count", count)));
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @Test
  void aRunThatCanNeverFitIsRefusedBeforeItReadsWithWhatItNeeds() {
    long needed = (Long) row("CALL struclus.cluster.estimate({dataset: 'large'})").get("bytesMax");
    try (LoggedPhases phases = new LoggedPhases(database, (id, phase) -> {})) {
      assertThatThrownBy(() -> row("CALL struclus.cluster({dataset: 'large'})"))
          .hasMessageContainingAll(
              "Clustering 30000 structures needs up to " + ByteUnit.bytesToString(needed),
              "dbms.struclus.max_memory allows 24.00MiB",
              "server.memory.heap.max_size",
              "struclus.assign");
      assertThat(phases.seen).contains("selecting").doesNotContain("reading");
    }
  }

  @Test
  void neo4jTracksTheEstimateAndOtherCallsGetItBackAfterwards() {
    String run = "CALL struclus.cluster.stats({dataset: 'medium'})";
    long needed = (Long) row("CALL struclus.cluster.estimate({dataset: 'medium'})").get("bytesMax");
    assertThat(needed).isBetween(12 * MEBIBYTE, 24 * MEBIBYTE);
    LoggedPhases.Listener meanwhile =
        (id, phase) -> {
          if (phase.equals("reading")) {
            assertThat(
                    (Long)
                        row("SHOW TRANSACTION '" + id + "' YIELD estimatedUsedHeapMemory AS used")
                            .get("used"))
                .isGreaterThanOrEqualTo(needed);
            assertThatThrownBy(() -> row(run))
                .hasMessageContaining("other StruClus calls hold too much");
          }
        };
    try (LoggedPhases phases = new LoggedPhases(database, meanwhile)) {
      row(run);
      assertThat(phases.seen).contains("reading");
    }
    assertThat(row(run)).containsEntry("moleculeCount", 6_000L);
  }

  @Test
  void neo4jsOwnLimitRefusesEveryKindOfJobByItsName() {
    row("CALL struclus.cluster({dataset: 'small', name: 'limited'})");
    Config config =
        ((GraphDatabaseAPI) database).getDependencyResolver().resolveDependency(Config.class);
    config.setDynamic(GraphDatabaseSettings.memory_transaction_max_size, 3 * MEBIBYTE, "test");
    try {
      for (String call :
          List.of(
              "cluster({dataset: 'medium'})",
              "cluster.stream({dataset: 'medium'})",
              "assign('limited', {dataset: 'large'})",
              "import.rows([{smiles: 'C'}], {dataset: 'new'})")) {
        assertThatThrownBy(() -> row("CALL struclus." + call))
            .hasMessageContainingAll(
                "needs up to", "db.memory.transaction.max", "Raise that setting");
      }
    } finally {
      config.setDynamic(GraphDatabaseSettings.memory_transaction_max_size, 0L, "test");
    }
    assertThat(row("CALL struclus.cluster.stats({dataset: 'medium'})"))
        .containsEntry("skipped", 0L);
  }

  @Test
  void largeGraphsThatEscapeTheSampleAreNoticedWhileReading() {
    database.executeTransactionally(STORE, Map.of("dataset", "skewed", "count", 6_000));
    String estimate = "CALL struclus.cluster.estimate({dataset: 'skewed'})";
    assertThat((Long) row(estimate).get("bytesMax")).isLessThan(24 * MEBIBYTE);
    LoggedPhases.Listener afterTheSample =
        (id, phase) -> {
          if (phase.equals("reading")) {
            database.executeTransactionally(
                "MATCH (m:Molecule {dataset: 'skewed'}) SET m.smiles = $chain",
                Map.of("chain", "CCO".repeat(15)));
          }
        };
    try (LoggedPhases phases = new LoggedPhases(database, afterTheSample)) {
      assertThatThrownBy(() -> row("CALL struclus.cluster.stats({dataset: 'skewed'})"))
          .hasMessageContaining("dbms.struclus.max_memory allows");
      assertThat(phases.seen).contains("reading").doesNotContain("ordering");
    }
  }

  @Test
  void aSwitchThatWouldNotFitIsRefusedBeforeTheRunAndChangesNothing() {
    String config = "({dataset: 'small', name: 'huge'})";
    row("CALL struclus.cluster" + config);
    database.executeTransactionally(
        """
        MATCH (c:Cluster {clustering: 'huge'}) WITH c LIMIT 1
        UNWIND range(1, 30000) AS i CREATE (c)-[:HAS_REPRESENTATIVE]->(:Representative)
        """);
    assertThat((Long) row("CALL struclus.cluster.estimate" + config).get("bytesMax"))
        .isGreaterThan(24 * MEBIBYTE);
    try (LoggedPhases phases = new LoggedPhases(database, (id, phase) -> {})) {
      assertThatThrownBy(() -> row("CALL struclus.cluster" + config))
          .hasMessageContainingAll("needs up to", "drop the old clustering first");
      assertThat(phases.seen).contains("selecting").doesNotContain("reading");
    }
    assertThat(row("CALL struclus.evaluate('huge', 'id')")).containsEntry("evaluated", 100L);
  }

  @Test
  void manyPatternAtomsDoNotMakeTheSwitchLarge() {
    String call = "CALL struclus.cluster({dataset: 'small', name: 'wide'})";
    String atoms =
        "MATCH (:Cluster {clustering: 'wide'})-->(:Representative)-->(a:PatternAtom) RETURN collect(labels(a)) AS labels";
    row(call);
    List<?> before = (List<?>) row(atoms).get("labels");
    database.executeTransactionally(
        """
        MATCH (:Cluster {clustering: 'wide'})-[:HAS_REPRESENTATIVE]->(r) WITH r LIMIT 1
        UNWIND range(1, 40000) AS i CREATE (r)-[:HAS_ATOM]->(:PatternAtom {old: true})
        """);

    row(call);

    assertThat(before).hasSize(9);
    assertThat(row(atoms).get("labels"))
        .asInstanceOf(LIST)
        .containsExactlyInAnyOrderElementsOf(before);
    assertThat(row("MATCH (a:PatternAtom {old: true}) RETURN count(a) AS left"))
        .containsEntry("left", 0L);
  }

  @Test
  void aBatchDoesNotWaitForALockForEver() {
    row("CALL struclus.cluster({dataset: 'small', name: 'locked'})");
    try (Transaction obstacle = database.beginTx()) {
      obstacle.execute("MATCH (c:Clustering {name: 'locked'}) SET c.note = 1").close();
      assertThatThrownBy(() -> row("CALL struclus.drop('locked')"))
          .hasMessageContaining("took longer than dbms.struclus.batch_timeout");
    }
    assertThat(row("CALL struclus.drop('locked')")).containsEntry("moleculeCount", 100L);
  }

  @Test
  void anImportDoesNotWaitForEverToIndexALabelThatItsCallerReads() {
    row("CALL struclus.import.rows([{smiles: 'C'}], {dataset: 'first'})");
    database.executeTransactionally("DROP INDEX struclus_molecule_dataset_id");
    String call =
        "CALL struclus.import.rows([{smiles: 'C'}], {dataset: 'indexed'}) YIELD imported RETURN imported";
    assertThatThrownBy(
            () -> row("MATCH (m:Molecule {dataset: 'first'}) WITH count(m) AS found " + call))
        .hasMessageContaining("Call the import in a query of its own");
    assertThat(row(call)).containsEntry("imported", 1L);
  }

  private static Map<String, Object> row(String query) {
    return database.executeTransactionally(query, Map.of(), result -> result.next());
  }

  @SuppressWarnings("unchecked")
  static Setting<Object> setting(String field) throws ReflectiveOperationException {
    return (Setting<Object>)
        Class.forName("org.struclus.procedures.runtime.PluginSettings").getField(field).get(null);
  }
}
