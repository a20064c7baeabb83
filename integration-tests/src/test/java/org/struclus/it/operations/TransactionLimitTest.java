package org.struclus.it.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.struclus.it.Harness.count;
import static org.struclus.it.Harness.row;
import static org.struclus.it.Harness.rows;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.configuration.Config;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.kernel.internal.GraphDatabaseAPI;
import org.struclus.it.Harness;
import org.struclus.it.support.AmideLibrary;
import org.struclus.it.support.PublishedView;

/** A server whose administrator has set {@code db.memory.transaction.max}. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class TransactionLimitTest {
  private static final long LIMIT = 16L << 20;
  private static final String NODES = "MATCH (n) RETURN count(n)";

  @BeforeEach
  void clear() {
    Harness.clear();
  }

  @AfterEach
  void liftTheLimit() {
    limit(0);
  }

  @Test
  void everyWritingCallWorks() {
    limit(LIMIT);
    AmideLibrary.store(Harness::rows, "atoms", 951, 951, true);
    AmideLibrary.store(Harness::rows, "more", 12_000, 100, false);
    row("CALL struclus.cluster({dataset: 'atoms'})");
    PublishedView first = PublishedView.read(Harness::rows, "default");
    row("CALL struclus.hierarchy('default')");

    assertThat(row("CALL struclus.assign('default', {dataset: 'more'})"))
        .containsEntry("assigned", 12_000L);
    assertThat(count("MATCH ()-[r:IN_CORE]->(:Core) RETURN count(r)")).isGreaterThan(12_000);
    row("CALL struclus.cluster({dataset: 'atoms'})");
    assertThat(first.memberships()).hasSize(951);
    assertThat(PublishedView.read(Harness::rows, "default")).isEqualTo(first);

    row("CALL struclus.drop('default')");
    row("CALL struclus.dropDataset('atoms')");
    row("CALL struclus.dropDataset('more')");
    assertThat(count(NODES)).isZero();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "CREATE (c)<-[:IN_CLUSTER]-(m)",
        "CREATE (c)-[:HAS_REPRESENTATIVE]->(:Representative)",
        "CREATE (r)-[:HAS_ATOM]->(:PatternAtom:Carbon {element: 'C'})",
        "CREATE (m)-[:LIKES]->(r)"
      })
  void whatWasWrittenWithoutALimitCanBeRemoved(String growth) {
    AmideLibrary.store(Harness::rows, "few", 8, 1, false);
    row("CALL struclus.cluster()");
    rows(
        "MATCH (m)<-[:HAS_EXEMPLAR]-(c)-[:HAS_REPRESENTATIVE]->(r) UNWIND range(1, 20000) AS i "
            + growth);
    limit(LIMIT);

    row("CALL struclus.drop('default')");

    assertThat(count(NODES)).isEqualTo(8);
  }

  @Test
  void whatAStoppedCallLeftIsRemovedAndBlocksNothing() {
    AmideLibrary.store(Harness::rows, "few", 8, 1, false);
    rows(
        """
        CREATE (:UnpublishedClustering {name: 'default', formatVersion: 1})-[:HAS_NOISE]->(n:UnpublishedPart)
        WITH n UNWIND range(1, 20000) AS i CREATE (:Other)-[:IN_CLUSTER {coverage: 0.5}]->(n)
        """);
    limit(LIMIT);

    assertThat(row("CALL struclus.cluster()")).containsEntry("moleculeCount", 8L);
    assertThat(count("MATCH (n:UnpublishedClustering|UnpublishedPart) RETURN count(n)")).isZero();
  }

  @Test
  void aMoleculeTooLargeForOneTransactionIsSkippedButOneThatIsStoredCanBeDropped() {
    String call = "CALL struclus.import.rows($rows, {dataset: $dataset})";
    List<Map<String, String>> records =
        List.of(Map.of("id", "chain", "smiles", "C".repeat(2_900)), Map.of("smiles", "CCO"));
    row(call, Map.of("rows", records, "dataset", "before"));
    limit(10L << 20);

    Map<String, Object> result = row(call, Map.of("rows", records, "dataset", "after"));
    row("CALL struclus.dropDataset('before')");

    assertThat(result).containsEntry("imported", 1L).containsEntry("skipped", 1L);
    assertThat(result.get("problems").toString()).contains("db.memory.transaction.max");
    assertThat(count(NODES)).isEqualTo(4);
  }

  private static void limit(long bytes) {
    ((GraphDatabaseAPI) Harness.database())
        .getDependencyResolver()
        .resolveDependency(Config.class)
        .setDynamic(GraphDatabaseSettings.memory_transaction_max_size, bytes, "test");
  }
}
