package org.struclus.it.clustering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.struclus.it.Harness.count;
import static org.struclus.it.Harness.row;
import static org.struclus.it.Harness.rows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.neo4j.graphdb.Transaction;
import org.struclus.it.Harness;
import org.struclus.it.support.StoredFamilies;

/** Adding molecules to a stored clustering. */
@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class AssignTest {
  private static final String MEMBERSHIPS =
      """
      MATCH (m)-[r:IN_CLUSTER]->(c)
      RETURN elementId(r) AS link, m.id, c.clusterId, r.coverage ORDER BY link
      """;
  private static final String SUMMARIES =
      """
      MATCH (n:Clustering|Cluster|Noise)
      RETURN elementId(n) AS id, n.size, n.coverage, n.moleculeCount, n.noiseCount ORDER BY id
      """;
  private static final String WITH_OWN_CLASS_IN_THE_MAJORITY =
      """
      MATCH (old WHERE old.late IS NULL)-[:IN_CLUSTER]->(c:Cluster)
      WITH c, old[$key] AS class, count(*) AS members
      WITH c, collect([class, members]) AS classes, sum(members) AS size
      MATCH (m {late: true})-[:IN_CLUSTER]->(c)
      WHERE any(each IN classes WHERE each[0] = m[$key] AND 2 * each[1] > size)
      RETURN count(m) AS right
      """;

  @BeforeEach
  void store() {
    Harness.clear();
    StoredFamilies.storeMolecules("drugs");
  }

  @ParameterizedTest
  @CsvSource({"molecule,standard", "molecule,paper", "graph,standard", "graph,paper"})
  void latecomersJoinTheirFamiliesAndASecondCallChangesNothing(String schema, String preset) {
    String dataset = schema.equals("graph") ? "paths" : "drugs";
    StoredFamilies.storeGraphs("paths");
    Map<String, Object> run = Map.of("dataset", dataset, "schema", schema, "preset", preset);
    rows(
        """
        MATCH (m:Molecule|Graph {dataset: $dataset}) WHERE m.family IS NOT NULL AND toInteger(m.id) % 5 = 0
        SET m.late = true, m.dataset = 'waiting'
        """,
        run);
    row("CALL struclus.cluster($run)", Map.of("run", run));
    List<Map<String, Object>> old = rows(MEMBERSHIPS);
    assertThat(row("CALL struclus.assign('default')")).containsEntry("assigned", 0L);
    Object late =
        row("MATCH (m {late: true}) SET m.dataset = $dataset RETURN count(m) AS n", run).get("n");

    assertThat(row("CALL struclus.assign('default')"))
        .containsEntry("assigned", late)
        .containsEntry("noiseCount", 0L)
        .containsEntry("skipped", 0L);

    assertThat(row(WITH_OWN_CLASS_IN_THE_MAJORITY, Map.of("key", "family")))
        .containsEntry("right", late);
    List<Map<String, Object>> memberships = rows(MEMBERSHIPS);
    assertThat(memberships).containsAll(old).hasSizeGreaterThan(old.size());
    assertTotalsAreTrue();
    List<Map<String, Object>> summaries = rows(SUMMARIES);
    assertThat(row("CALL struclus.assign('default')")).containsEntry("assigned", 0L);
    assertThat(rows(MEMBERSHIPS)).isEqualTo(memberships);
    assertThat(rows(SUMMARIES)).isEqualTo(summaries);
  }

  @Test
  void aFifthOfThePatentsJoinClustersOfTheirOwnPatent() throws IOException {
    String data = System.getProperty("struclus.data", "");
    assumeTrue(!data.isEmpty(), "the system property struclus.data is not set");
    List<String> lines = Files.readAllLines(Path.of(data, "labelled", "patents.tsv"));
    int first = (lines.size() - 1) * 4 / 5;
    long rest = lines.size() - 1L - first;
    Path file = Harness.importFolder().resolve("late-patents.tsv");
    String load = "CALL struclus.import.file('file:///late-patents.tsv', {atoms: false})";
    Files.write(file, lines.subList(0, 1 + first));
    row(load);
    row("CALL struclus.cluster({dataset: 'late-patents'})");
    Files.write(file, lines);
    row(load);
    rows("MATCH (m:Molecule {dataset: 'late-patents'}) WHERE NOT (m)--() SET m.late = true");

    assertThat(row("CALL struclus.assign('default')")).containsEntry("assigned", rest);

    long right = (Long) row(WITH_OWN_CLASS_IN_THE_MAJORITY, Map.of("key", "class")).get("right");
    System.out.printf("patents: %d of %d joined a cluster of their own patent%n", right, rest);
    assertThat((double) right / rest).isGreaterThanOrEqualTo(0.95);
    assertTotalsAreTrue();
    assertThat(count(ClassifyTest.MEMBERS_IN_THEIR_OWN_CLUSTER)).isEqualTo(first + rest);
  }

  @Test
  void strangersAreNoiseUnreadableOnesAreReportedAndOldOnesAreNotRead() {
    row("CALL struclus.cluster()");
    rows("MATCH (m:Molecule)-[:HAS_ATOM]->(a) SET m.smiles = '((', a.element = 7");
    rows(
        """
        UNWIND [['stranger', 'F[S](F)(F)(F)(F)F'], ['broken', 'C1CC']] AS each
        CREATE (:Molecule {dataset: 'other', id: each[0], smiles: each[1]})
        """);
    Map<String, Object> result = row("CALL struclus.assign('default')");
    assertThat(result)
        .containsEntry("assigned", 1L)
        .containsEntry("noiseCount", 1L)
        .containsEntry("skipped", 1L);
    assertThat(result.get("problems").toString()).contains("broken", "not a valid SMILES");
    assertThat(count("MATCH ({id: 'stranger'})-[r:IN_CLUSTER]->(:Noise) RETURN count(r)")).isOne();
    assertTotalsAreTrue();
  }

  @Test
  void aDatasetOrNodesSayWhatToAssignAndOtherClusteringsDoNotCount() {
    row("CALL struclus.cluster({dataset: 'drugs'})");
    StoredFamilies.storeMolecules("more");
    row("CALL struclus.cluster({name: 'other'})");
    assertThat(row("CALL struclus.assign('default', {nodes: []})")).containsEntry("assigned", 0L);
    assertThat(
            row(
                """
                MATCH (m:Molecule {family: 'steroid'}) WITH collect(m) AS nodes
                CALL struclus.assign('default', {nodes: nodes + nodes}) YIELD assigned RETURN assigned
                """))
        .containsEntry("assigned", 20L);
    assertThat(row("CALL struclus.assign('default', {DATASET: 'more', source: 'smiles'})"))
        .containsEntry("assigned", StoredFamilies.MOLECULES - 20);
    assertThat(
            count(
                """
                MATCH (a {dataset: 'drugs'})-[x:IN_CLUSTER]->({clustering: 'default'})<-[y:IN_CLUSTER]-(b {dataset: 'more'})
                WHERE a.id = b.id AND properties(x) = properties(y) RETURN count(*)
                """))
        .isEqualTo(StoredFamilies.MOLECULES);
    assertTotalsAreTrue();
  }

  @Test
  void aClusteringOfNodesOwnsTheDatasetThatTheyShare() {
    String cluster =
        """
        MATCH (m:Molecule) WHERE m.id <> '0' WITH collect(m) AS nodes
        CALL struclus.cluster({nodes: nodes}) YIELD name RETURN name
        """;
    row(cluster);
    rows("CREATE (:Molecule {dataset: 'other', id: 'x', smiles: 'CCO'})");
    assertThat(row("CALL struclus.assign('default')")).containsEntry("assigned", 1L);
    row(cluster);
    assertThatThrownBy(() -> row("CALL struclus.assign('default')"))
        .hasMessageContaining("share no dataset");
  }

  @Test
  void theRunsOwnSchemaIsUsedAgain() {
    rows("MATCH (m:Molecule) CREATE (:Compound {code: m.id, structure: m.smiles})");
    row("CALL struclus.cluster({schema: {nodeLabel: 'Compound', smilesProperty: 'structure'}})");
    rows("CREATE (:Compound {structure: 'Cn1c(=O)c2c(ncn2CCCCI)n(C)c1=O'})");
    assertThat(row("CALL struclus.assign('default')"))
        .containsEntry("assigned", 1L)
        .containsEntry("noiseCount", 0L);
    assertThat(row("CALL struclus.assign('default', {schema: 'molecule'})"))
        .containsEntry("assigned", StoredFamilies.MOLECULES);
  }

  @Test
  void aPlainGraphWithUnknownLabelsMatchesOnTheOthers() {
    StoredFamilies.storeGraphs("paths");
    row("CALL struclus.cluster({schema: 'graph'})");
    StoredFamilies.storeGraphs("more");
    rows(
        """
        MATCH (g:Graph {dataset: 'more'})-->(v) WITH g, collect(v)[0] AS v
        CREATE (g)-[:HAS_VERTEX]->(:Vertex {label: 'aaa' + g.id})-[:EDGE {label: 'aaa'}]->(v)
        """);
    rows("MATCH (g:Graph {dataset: 'more'}) SET g.late = true");
    rows("MATCH (:Graph {dataset: 'more', id: '0'})-->(v) SET v.label = 'unknown'");
    assertThat(row("CALL struclus.assign('default')")).containsEntry("noiseCount", 1L);
    assertThat(row(WITH_OWN_CLASS_IN_THE_MAJORITY, Map.of("key", "family")))
        .containsEntry("right", StoredFamilies.GRAPHS - 1);
  }

  @Test
  void clustersThatLostMembersAreCountedAfresh() {
    row("CALL struclus.cluster()");
    rows("MATCH (m:Molecule) WHERE m.id IN ['0', '1', '5', '80'] DETACH DELETE m");
    StoredFamilies.storeMolecules("more");
    row("CALL struclus.assign('default')");
    assertTotalsAreTrue();
  }

  @Test
  void aTerminatedCallLeavesTrueSizesAndTheNextDoesTheRest() throws Exception {
    row("CALL struclus.cluster()");
    rows(
        """
        UNWIND range(1, 5100) AS i
        CREATE (:Molecule {id: 'new ' + i, smiles: CASE i % 50 WHEN 0 THEN 'Cn1c(=O)c2c(ncn2CI)n(C)c1=O' ELSE 'O' END})
        """);
    Object nodes =
        row("MATCH (m:Molecule) WHERE m.dataset IS NULL RETURN collect(elementId(m)) AS ids")
            .get("ids");
    Map<String, Object> listed = Map.of("nodes", nodes);
    try (Transaction caller = Harness.database().beginTx()) {
      CompletableFuture<String> call;
      try (Transaction obstacle = Harness.database().beginTx()) {
        obstacle.execute("MATCH (m WHERE elementId(m) = $nodes[5050]) SET m.x = 1", listed).close();
        call =
            CompletableFuture.supplyAsync(
                () ->
                    caller
                        .execute("CALL struclus.assign('default', {nodes: $nodes})", listed)
                        .resultAsString());
        awaitBlockedAssign();
        assertThat(row("CALL struclus.list()"))
            .containsEntry("moleculeCount", StoredFamilies.MOLECULES + 5000);
        caller.terminate();
      }
      assertThatThrownBy(call::get).hasMessageContaining("terminated");
    }
    assertTotalsAreTrue();
    assertThat(row("CALL struclus.assign('default')")).containsEntry("assigned", 100L);
    assertTotalsAreTrue();
  }

  @Test
  void aMoleculeDeletedDuringTheCallIsReported() throws Exception {
    row("CALL struclus.cluster()");
    StoredFamilies.storeMolecules("more");
    CompletableFuture<Map<String, Object>> call;
    try (Transaction obstacle = Harness.database().beginTx()) {
      obstacle.execute("MATCH (m {dataset: 'more', family: 'steroid'}) DETACH DELETE m").close();
      call = CompletableFuture.supplyAsync(() -> row("CALL struclus.assign('default')"));
      awaitBlockedAssign();
      obstacle.commit();
    }
    assertThat(call.get())
        .containsEntry("skipped", 20L)
        .containsEntry("assigned", StoredFamilies.MOLECULES - 20);
    assertTotalsAreTrue();
  }

  @Test
  void callsSideBySideAssignEachMoleculeOnce() throws Exception {
    row("CALL struclus.cluster()");
    StoredFamilies.storeMolecules("more");
    ExecutorService clients = Executors.newFixedThreadPool(4);
    try {
      long assigned = 0;
      for (Future<Map<String, Object>> call :
          Stream.generate(() -> clients.submit(() -> row("CALL struclus.assign('default')")))
              .limit(4)
              .toList()) {
        assigned += (Long) call.get().get("assigned");
      }
      assertThat(assigned).isEqualTo(StoredFamilies.MOLECULES);
    } finally {
      clients.shutdown();
    }
    assertTotalsAreTrue();
  }

  @Test
  void badCallsAreRefusedAndWriteNothing() {
    row("CALL struclus.cluster()");
    StoredFamilies.storeMolecules("more");
    List<Map<String, Object>> before = rows(MEMBERSHIPS);
    Map.of(
            "'defualt'", "Did you mean 'default'?",
            "null", "`name` must be a string",
            "'default', {datasets: 'more'}", "Did you mean `dataset`?",
            "'default', {dataset: 'mor'}", "Did you mean 'more'?",
            "'default', {dataset: 'more', nodes: []}", "not both",
            "'default', {schema: 'graph'}", "each member of the clustering 'default' is a molecule")
        .forEach(
            (arguments, error) ->
                assertThatThrownBy(() -> rows("CALL struclus.assign(" + arguments + ")"))
                    .hasMessageContaining(error));
    try (Transaction transaction = Harness.database().beginTx()) {
      transaction.execute("MATCH (m:Molecule) SET m.seen = true").close();
      assertThatThrownBy(() -> transaction.execute("CALL struclus.assign('default')").next())
          .hasMessageContaining("Commit it first");
    }
    rows("MATCH (c:Clustering) SET c.formatVersion = 99");
    assertThatThrownBy(() -> rows("CALL struclus.assign('default')"))
        .hasMessageContaining("has format version 99");
    assertThat(rows(MEMBERSHIPS)).isEqualTo(before);
  }

  private static void assertTotalsAreTrue() {
    assertThat(
            rows(
                """
                MATCH (c:Cluster|Noise) OPTIONAL MATCH (c)<-[r:IN_CLUSTER]-()
                WITH c, count(r) AS size, avg(r.coverage) AS coverage
                WHERE c.size <> size OR abs(c.coverage - coverage) > 1e-9 RETURN c.name
                """))
        .isEmpty();
    assertThat(
            rows(
                """
                MATCH (root:Clustering)-->()<-[r:IN_CLUSTER]-(m)
                WITH root, count(r) AS links, count(DISTINCT m) AS members, count(r.coverage) AS clustered,
                     avg(r.coverage) AS coverage
                RETURN links = members AND root.moleculeCount = members AND root.noiseCount = members - clustered
                       AND abs(root.coverage - coverage) < 1e-9 AS right
                """))
        .containsOnly(Map.of("right", true));
  }

  private static void awaitBlockedAssign() throws InterruptedException {
    while (Thread.getAllStackTraces().values().stream()
        .map(frames -> List.of(frames).toString())
        .noneMatch(
            stack ->
                stack.contains("MembershipWriter") && stack.contains("ForsetiClient.waitFor"))) {
      Thread.sleep(20);
    }
  }
}
