package org.struclus.it.clustering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.struclus.it.Harness.count;
import static org.struclus.it.Harness.row;
import static org.struclus.it.Harness.rows;
import static org.struclus.it.support.BackgroundCalls.PATIENCE;
import static org.struclus.it.support.BackgroundCalls.awaitBlocked;
import static org.struclus.it.support.BackgroundCalls.inBackground;
import static org.struclus.it.support.BackgroundCalls.obstacle;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.graphdb.Transaction;
import org.struclus.it.Harness;
import org.struclus.it.support.AmideLibrary;
import org.struclus.it.support.BackgroundCalls;
import org.struclus.it.support.StoredFamilies;
import org.struclus.it.support.TreeCheck;

/** Storing a tree of cores, and what becomes of it. */
@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class HierarchyProcedureTest {
  private static final int AMIDES = 3 * AmideLibrary.FAMILIES;
  private static final String CLUSTER = "CALL struclus.cluster({dataset: 'amides'})";
  private static final String HIERARCHY = "CALL struclus.hierarchy('default')";
  private static final String ASSIGN = "CALL struclus.assign('default', {dataset: 'more'})";
  private static final String PLACED = "MATCH ()-[r:IN_CORE]->(:Core) RETURN count(r)";
  private static final String LEFTOVERS =
      "MATCH (n:UnpublishedClustering|UnpublishedPart) RETURN count(n)";
  private static final String HOLD_A_MEMBER =
      "MATCH (m {dataset: 'amides', id: '5'}) SET m.held = 1";

  private final TreeCheck check = new TreeCheck(Harness::rows);

  @BeforeEach
  void store() {
    Harness.clear();
    AmideLibrary.store(Harness::rows, "amides", AMIDES, AMIDES, false);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{}",
        "{preset: 'paper'}",
        "{completeRings: false, tautomers: 'keep'}",
        "{hydrogens: true}"
      })
  void theRowDescribesAWholeTreeAndCopiesJoinTheirOriginals(String config) {
    row("CALL struclus.cluster(" + config + ")");

    Map<String, Object> result = row(HIERARCHY);

    check.assertWhole();
    assertThat(result)
        .containsEntry("name", "default")
        .containsEntry("coreCount", count("MATCH (c:Core) RETURN count(c)"))
        .containsEntry("rootCount", count("MATCH (:Clustering)-[r:HAS_CORE]->() RETURN count(r)"))
        .containsEntry("depth", count("MATCH (c:Core) RETURN max(c.level) + 1"))
        .containsEntry("placed", count(PLACED))
        .containsEntry("skipped", 0L);
    assertThat((Long) result.get("depth")).isGreaterThan(1);
    assertThat(count(PLACED)).isGreaterThan(AMIDES * 9 / 10);
    assertThat(count("MATCH (:Representative)-[r:IS_CORE]->(:Core) RETURN count(r)")).isPositive();
    assertThat(rows("MATCH (c:Core) WHERE c.name IS NULL OR c.smiles IS NULL RETURN c")).isEmpty();
    assertThat(count(LEFTOVERS)).isZero();

    AmideLibrary.store(Harness::rows, "more", AMIDES, AMIDES, false);
    row(ASSIGN);

    check.assertWhole();
    assertThat(placesOf("more")).isEqualTo(placesOf("amides"));
  }

  @Test
  void noiseHangsUnderACoreThatItContains() {
    rows("CREATE (:Molecule {dataset: 'amides', id: 'gas', smiles: '[Xe]'})");
    row(CLUSTER);
    rows(
        """
        MATCH (:Molecule {id: '5'})-[r:IN_CLUSTER]->(), (noise:Noise)
        WITH startNode(r) AS m, r, noise DELETE r CREATE (m)-[:IN_CLUSTER]->(noise)
        """);

    row(HIERARCHY);

    check.assertWhole();
    assertThat(placesOf("amides")).containsKey("5").doesNotContainKey("gas");
  }

  @Test
  void listedNodesOfAnOwnSchemaGiveTheSameTreeOnOneThread() {
    row(CLUSTER);
    row(HIERARCHY);
    rows(
        """
        MATCH (m:Molecule) WITH m ORDER BY m.smiles
        CREATE (s:Structure {dataset: m.dataset, id: m.id, code: m.smiles})
        """);
    row(
        """
        MATCH (s:Structure) WITH collect(s) AS nodes
        CALL struclus.cluster({name: 'own', nodes: nodes, schema: {smilesProperty: 'code'}}) YIELD name
        RETURN name
        """);

    row("CALL struclus.hierarchy('own', {concurrency: 1})");

    String cores =
        "MATCH (c:Core {clustering: '%s'})<-[:IN_CORE]-(m) RETURN m.id, c.coreId, c.smarts ORDER BY m.id";
    assertThat(rows(cores.formatted("own")))
        .isNotEmpty()
        .isEqualTo(rows(cores.formatted("default")));
    check.assertWhole();
  }

  @Test
  void plainGraphsHaveCoresWithoutNames() {
    StoredFamilies.storeGraphs("paths");
    row("CALL struclus.cluster({schema: 'graph'})");

    assertThat(row(HIERARCHY)).containsEntry("placed", StoredFamilies.GRAPHS);
    StoredFamilies.storeGraphs("more");
    row(ASSIGN);

    check.assertWhole();
    assertThat(placesOf("more")).isEqualTo(placesOf("paths"));
    assertThat(count("MATCH (c:Core) RETURN count(coalesce(c.name, c.smarts, c.smiles))")).isZero();
    assertThatThrownBy(() -> rows("MATCH (c:Core) RETURN struclus.svg(c)"))
        .hasMessageContaining("plain graphs");
  }

  @Test
  void deletedEditedAndUnreadableMoleculesDoNotFailIt() {
    row(CLUSTER);
    rows("MATCH (m:Molecule {family: 'F3'}) DETACH DELETE m");
    rows("MATCH (m:Molecule {id: '1'}) SET m.smiles = 'C1CC'");
    rows(
        "MATCH (m:Molecule {id: '2'}) SET m.smiles = $other",
        Map.of("other", AmideLibrary.smiles(40)));
    rows(
        "MATCH (m:Molecule {id: '4'})-[:IN_CLUSTER]->(c) CREATE (m)-[:IN_CLUSTER {rank: 99}]->(c)");

    Map<String, Object> result = row(HIERARCHY);

    assertThat(result).containsEntry("skipped", 1L).containsEntry("placed", count(PLACED));
    assertThat(result.get("problems").toString()).contains("record=1");
    assertThat(placesOf("amides")).containsKeys("2", "4").doesNotContainKey("1");
    check.assertWhole();

    rows("MATCH (m:Molecule) DETACH DELETE m");
    assertThat(row(HIERARCHY)).containsEntry("placed", 0L);
    check.assertWhole();
  }

  @Test
  void assignMovesAnEditedMoleculeAndCorrectsTheCountsForDeletedOnes() {
    row(CLUSTER);
    row(HIERARCHY);
    rows("MATCH (m:Molecule {family: 'F3'}) DETACH DELETE m");
    rows(
        "MATCH (m:Molecule {id: '2'})-[r:IN_CLUSTER]->() DELETE r SET m.smiles = $other",
        Map.of("other", AmideLibrary.smiles(40)));
    assertThat(check.faults()).anyMatch(fault -> fault.startsWith("wrong count"));

    assertThat(row("CALL struclus.assign('default')")).containsEntry("assigned", 1L);

    check.assertWhole();
    assertThat(placesOf("amides").get("2")).isNotNull().isEqualTo(placesOf("amides").get("40"));
  }

  @Test
  void aTreeGoesWithItsClusteringAndLeavesThatOfAnother() {
    row("CALL struclus.cluster({name: 'other', resolution: 2})");
    row("CALL struclus.hierarchy('other')");
    List<Map<String, Object>> other = check.view("other");
    long nodes = count("MATCH (n) RETURN count(n)");
    row(CLUSTER);
    row(HIERARCHY);
    List<Map<String, Object>> first = check.view("default");

    row(HIERARCHY);
    assertThat(check.view("default")).isNotEmpty().isEqualTo(first);
    row(CLUSTER);
    assertThat(check.view("default")).isEmpty();
    row(HIERARCHY);
    row("CALL struclus.drop('default')");

    assertThat(count("MATCH (n) RETURN count(n)")).isEqualTo(nodes);
    assertThat(check.view("other")).isNotEmpty().isEqualTo(other);
  }

  @Test
  void aTerminatedCallLeavesTheOldTreeAndTheNextOneClearsUp() {
    row(CLUSTER);
    row(HIERARCHY);
    List<Map<String, Object>> old = check.view("default");
    try (Transaction held = obstacle(HOLD_A_MEMBER)) {
      Future<?> call = inBackground(HIERARCHY);
      String id = awaitBlocked();
      assertThat(check.view("default")).isEqualTo(old);
      BackgroundCalls.terminate(id);
      assertThat(call).failsWithin(PATIENCE);
      held.rollback();
    }
    BackgroundCalls.assertIdle();
    assertThat(count(LEFTOVERS)).isPositive();

    rows("CALL struclus.drop('none', false)");

    assertThat(count(LEFTOVERS)).isZero();
    assertThat(check.view("default")).isEqualTo(old);
  }

  @Test
  void assignsWaitForARunningCallWhichCountsNoMoleculeThatIsDeletedMeanwhile() throws Exception {
    row(CLUSTER);
    AmideLibrary.store(Harness::rows, "more", AMIDES, AMIDES, false);
    List<Future<List<Map<String, Object>>>> calls = new ArrayList<>();
    try (Transaction held = obstacle("MATCH (m {dataset: 'amides', id: '5'}) DETACH DELETE m")) {
      calls.add(inBackground(HIERARCHY));
      awaitBlocked();
      calls.add(inBackground(ASSIGN));
      calls.add(inBackground(ASSIGN));
      await().atMost(PATIENCE).until(() -> rows("CALL struclus.listProgress()").size() == 3);
      held.commit();
    }
    for (Future<?> call : calls) {
      call.get();
    }

    assertThat(calls.get(0).get().get(0))
        .containsEntry("skipped", 1L)
        .containsEntry("placed", (long) placesOf("amides").size());
    assertThat(placesOf("more")).containsKey("5").containsAllEntriesOf(placesOf("amides"));
    check.assertWhole();
  }

  @ParameterizedTest
  @ValueSource(strings = {"DETACH DELETE c", "SET c.pattern = [7, 6]"})
  void aDamagedTreeStopsAssignUntilItIsFoundAgain(String damage) {
    row(CLUSTER);
    row(HIERARCHY);
    List<Map<String, Object>> whole = check.view("default");
    AmideLibrary.store(Harness::rows, "more", 3, 3, false);
    rows("MATCH (c:Core {coreId: 0}) " + damage);

    assertThatThrownBy(() -> row(ASSIGN))
        .hasMessageContainingAll("cores of 'default' is damaged", "Run struclus.hierarchy again");
    row(HIERARCHY);

    assertThat(check.view("default")).isEqualTo(whole);
    assertThat(count(LEFTOVERS)).isZero();
    assertThat(row(ASSIGN)).containsEntry("assigned", 3L);
    check.assertWhole();
  }

  @Test
  void aCoreIsDrawnLikeTheRepresentativeThatItIs() {
    row(CLUSTER);
    row(HIERARCHY);

    assertThat(
            rows(
                """
                MATCH (r:Representative)-[:IS_CORE]->(c) WHERE r.smiles = c.smiles WITH r, c LIMIT 5
                RETURN r.size = c.size AS sameSize, struclus.svg(r) AS expected, struclus.svg(c) AS drawn
                """))
        .isNotEmpty()
        .allSatisfy(
            it ->
                assertThat(it)
                    .containsEntry("sameSize", true)
                    .containsEntry("drawn", it.get("expected")));
  }

  @Test
  void wrongNamesAndKeysAreRefusedWithASuggestion() {
    row(CLUSTER);

    assertThatThrownBy(() -> row("CALL struclus.hierarchy('defualt')"))
        .hasMessageContaining("Did you mean 'default'");
    assertThatThrownBy(() -> row("CALL struclus.hierarchy('default', {concurency: 1})"))
        .hasMessageContainingAll("Did you mean", "concurrency");
  }

  /** Returns the id of each placed member's core, by the member's id. */
  private static Map<Object, Object> placesOf(String dataset) {
    return rows(
            "MATCH (m {dataset: $dataset})-[:IN_CORE]->(c:Core) RETURN m.id AS id, c.coreId AS core",
            Map.of("dataset", dataset))
        .stream()
        .collect(Collectors.toMap(it -> it.get("id"), it -> it.get("core")));
  }
}
