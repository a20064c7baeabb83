package org.struclus.it.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.struclus.it.Harness.rows;
import static org.struclus.it.search.SearchOracle.SHARED;
import static org.struclus.it.search.SearchOracle.column;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.neo4j.dbms.api.DatabaseManagementService;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Transaction;
import org.neo4j.graphdb.event.TransactionData;
import org.neo4j.graphdb.event.TransactionEventListenerAdapter;
import org.neo4j.kernel.internal.GraphDatabaseAPI;
import org.struclus.it.Harness;
import org.struclus.it.support.BackgroundCalls;
import org.struclus.it.support.LoggedPhases;

/** The next search sees every change, whoever made it and whenever. */
class SearchFreshnessTest {
  private static final String NITRILE = "C#N";
  private static final String SEARCH =
      "CALL struclus.search.substructure('C#N') YIELD id RETURN id";
  private static final String BUILDING = "building the search index";
  private static final List<String> EDITS =
      List.of(
          "CREATE (:Molecule {dataset: 'a', id: $id + 'x' + $step, smiles: 'N#CF'})",
          "MATCH (m:Molecule {id: $id}) SET m.smiles = 'FC#N'",
          "MATCH (m:Molecule {id: $id}) SET m.smiles = 'FCN'",
          "MATCH (m:Molecule {id: $id}) SET m.dataset = 'b'",
          "MATCH (m:Molecule {id: $id}) SET m.id = 'y' + $step",
          "MATCH (m:Molecule {id: $id}) REMOVE m:Molecule SET m:Retired",
          "MATCH (m:Retired) REMOVE m:Retired SET m:Molecule",
          "MATCH (m:Molecule {id: $id}) DELETE m");

  @BeforeEach
  void startWithoutAnIndex() {
    Harness.clear();
    // An index that has become empty is let go.
    assertThat(rows(SEARCH)).isEmpty();
  }

  @Test
  void afterEachOfManyEditsAndWithoutAnotherJob() {
    SHARED.store("a", 0, 40);
    SHARED.store("b", 40, 20);
    assertFresh();
    Random random = new Random(1);
    try (LoggedPhases phases = new LoggedPhases((id, phase) -> {})) {
      for (int step = 0; step < 120; step++) {
        rows(EDITS.get(step % EDITS.size()), Map.of("id", "" + random.nextInt(60), "step", step));
        assertFresh();
        assertThat(SHARED.found(NITRILE, Map.of("dataset", "b")))
            .isEqualTo(SHARED.expected(NITRILE, "b"));
      }
      assertThat(phases.seen).isEmpty();
    }
    assertThat(
            column(SHARED.rows("similar", "FC#N", Map.of("topK", 999, "minSimilarity", 1)), "id"))
        .isNotEmpty()
        .isEqualTo(SHARED.expected("FC#N", null));
  }

  @Test
  void afterImportsAndEditsOfAtomsAndBonds() {
    Map<String, Object> atoms = Map.of("source", "atoms");
    rows("CALL struclus.import.rows([{id: 'first', smiles: 'CCO'}], {dataset: 'a'})");
    assertThat(SHARED.found("CO", atoms)).containsExactly("first");
    assertThat(SHARED.found("CO", Map.of())).containsExactly("first");

    rows("CALL struclus.import.rows([{id: 'second', smiles: 'CO'}], {dataset: 'a'})");
    assertThat(SHARED.found("CO", atoms)).containsExactly("first", "second");
    rows("MATCH (m:Molecule {id: 'first'})-->(a {element: 'O'}) SET a.element = 'S'");
    assertThat(SHARED.found("CS", atoms)).containsExactly("first");
    assertThat(SHARED.found("CS", Map.of())).containsExactly("first");
    assertThat(SHARED.found("CO", Map.of())).containsExactly("second");
    assertThat(SHARED.found("CO", Map.of("source", "smiles"))).containsExactly("first", "second");
    rows("MATCH (:Atom {element: 'S'})-[bond:BOND]-() SET bond.order = 2");
    assertThat(SHARED.found("C=S", Map.of())).containsExactly("first");
    rows("MATCH (:Atom {element: 'S'})-[bond:BOND]-() DELETE bond");
    assertThat(SHARED.found("C=S", Map.of())).isEmpty();
    assertThat(SHARED.found("S", Map.of())).containsExactly("first");
    rows("MATCH (a:Atom {element: 'S'}) DETACH DELETE a");
    assertThat(SHARED.found("S", Map.of())).isEmpty();
    rows("CALL struclus.dropDataset('a')");
    assertThat(SHARED.found("C", Map.of())).isEmpty();
  }

  @Test
  void ofAtomsAndSmilesTheEditedOneCountsAndInDoubtTheAtoms() {
    rows("CALL struclus.import.rows([{id: 'm', smiles: '[13CH3]c1ccccc1O'}], {dataset: 'a'})");
    assertThat(SHARED.found("[13CH3]", Map.of())).containsExactly("m");
    rows("MATCH (m:Molecule) SET m.smiles = 'CC#N'");
    assertThat(SHARED.found(NITRILE, Map.of())).containsExactly("m");
    assertThat(SHARED.found("cO", Map.of())).isEmpty();
    assertThat(rows("MATCH (m:Molecule) WHERE struclus.contains(m, 'C#N') RETURN m")).hasSize(1);

    // As format 1 stored it.
    rows("MATCH ()-[has:HAS_ATOM]->() REMOVE has.checksum");
    assertThat(SHARED.found(NITRILE, Map.of())).isEmpty();
    assertThat(SHARED.found("cO", Map.of())).containsExactly("m");
    rows("MATCH (m:Molecule) SET m.smiles = 'no SMILES'");
    assertThat(SHARED.found("cO", Map.of())).containsExactly("m");
    rows("MATCH (m:Molecule) SET m.smiles = '[13CH3]c1ccccc1O'");
    assertThat(SHARED.found("[13CH3]", Map.of())).containsExactly("m");
  }

  @Test
  void aCallerAloneSeesItsChangesAndARollbackLeavesNoTrace() {
    SHARED.store("a", 0, 18);
    List<Object> before = SHARED.expected(NITRILE, null);
    try (Transaction transaction = Harness.database().beginTx()) {
      SearchOracle own =
          new SearchOracle((query, given) -> transaction.execute(query, given).stream().toList());
      for (int step = 0; step < EDITS.size(); step++) {
        own.database().rows(EDITS.get(step), Map.of("id", "" + (step + 1), "step", step));

        assertThat(own.found(NITRILE, Map.of()))
            .isEqualTo(own.expected(NITRILE, null))
            .isNotEqualTo(before);
        assertThat(SHARED.found(NITRILE, Map.of())).isEqualTo(before);
      }
    }
    assertThat(SHARED.found(NITRILE, Map.of())).isEqualTo(before);
  }

  @Test
  void aCommitDuringTheBuildIsSeenAndCallersShareOneBuild() throws Exception {
    SHARED.store("a", 0, 18);
    CompletableFuture<Future<List<Map<String, Object>>>> second = new CompletableFuture<>();
    List<String> phases;
    try (LoggedPhases log =
        LoggedPhases.at(
            BUILDING,
            id -> {
              if (!second.isDone()) {
                second.complete(BackgroundCalls.inBackground(SEARCH));
                await().until(() -> rows("CALL struclus.listProgress()").size() == 2);
              }
            })) {
      assertThat(rows(SEARCH)).hasSize(6).isEqualTo(second.get().get());
      phases = log.seen;
    }
    assertThat(phases).containsOnlyOnce(BUILDING);

    Map<String, Object> another = Map.of("source", "smiles");
    try (LoggedPhases log = LoggedPhases.at(BUILDING, id -> SHARED.store("a", 18, 9))) {
      assertThat(SHARED.found(NITRILE, another)).hasSize(6);
      assertThat(log.seen).containsOnlyOnce(BUILDING);
    }
    assertThat(SHARED.found(NITRILE, another)).hasSize(9);
  }

  @Test
  void aTerminatedBuildLeavesNothingBehind() {
    SHARED.store("a", 0, 18);
    try (LoggedPhases log = LoggedPhases.at("indexing molecules", BackgroundCalls::terminate)) {
      assertThatThrownBy(() -> rows(SEARCH)).hasMessageContaining("terminated");
      assertThat(log.seen).doesNotContain(BUILDING);
    }
    BackgroundCalls.assertIdle();
    assertFresh();
  }

  /** The plugin hears of a commit after all listeners, and on a cluster's secondary not at all. */
  @Test
  void aCommitThatThePluginHasNotHeardOfIsSeen() {
    SHARED.store("a", 0, 9);
    assertFresh();
    CompletableFuture<List<Map<String, Object>>> inTheGap = new CompletableFuture<>();
    var listener =
        new TransactionEventListenerAdapter<Void>() {
          @Override
          public void afterCommit(TransactionData data, Void state, GraphDatabaseService service) {
            inTheGap.completeAsync(() -> rows(SEARCH), task -> new Thread(task).start()).join();
          }
        };
    DatabaseManagementService server =
        ((GraphDatabaseAPI) Harness.database())
            .getDependencyResolver()
            .resolveDependency(DatabaseManagementService.class);
    server.registerTransactionEventListener("neo4j", listener);
    try {
      rows("MATCH (a:Molecule {id: '0'}), (b:Molecule {id: '8'}) SET a.smiles = 'C#N' DELETE b");
    } finally {
      server.unregisterTransactionEventListener("neo4j", listener);
    }

    assertThat(column(inTheGap.join(), "id")).containsExactly("0", "6", "7");
    assertFresh();
  }

  @Test
  void besideWritersASearchFindsAllThatWasReadBeforeIt() throws Exception {
    SHARED.store("a", 0, 9);
    ExecutorService threads = Executors.newCachedThreadPool();
    List<Future<?>> writers = new ArrayList<>();
    for (String dataset : List.of("b", "c", "d")) {
      int first = 1_000 * (writers.size() + 1);
      writers.add(
          threads.submit(
              () -> {
                for (int id = first; id < first + 200; id += 5) {
                  SHARED.store(dataset, id, 5);
                  assertThat(SHARED.found("[#6]", Map.of())).contains("" + id);
                }
              }));
    }
    threads.shutdown();
    do {
      List<Object> read =
          column(rows("MATCH (m:Molecule) WHERE m.smiles ENDS WITH '#N' RETURN m.id AS id"), "id");
      assertThat(SHARED.found(NITRILE, Map.of())).containsAll(read).doesNotHaveDuplicates();
    } while (!threads.isTerminated());
    for (Future<?> writer : writers) {
      writer.get();
    }
    assertFresh();
  }

  @Test
  void anIndexOfSeveralBlocksKeepsItsOrderThroughSmallAndHugeCommits() {
    SHARED.store("a", 0, 17_000);
    assertFresh();
    rows("MATCH (m:Molecule) WHERE m.id ENDS WITH '77' SET m.smiles = 'N#CF', m.id = m.id + '0'");
    assertFresh();
    rows("MATCH (m:Molecule) WHERE size(m.id) = 4 DELETE m");
    assertFresh();
    // More nodes than the plugin remembers.
    rows(
        """
        MATCH (m:Molecule {id: '0'}) SET m.smiles = 'C#N'
        WITH m UNWIND range(1, 66000) AS i CREATE (:Filler)
        """);
    assertFresh();

    List<Object> all = SHARED.expected(NITRILE, null);
    assertThat(SHARED.found(NITRILE, Map.of("concurrency", 1))).isEqualTo(all);
    assertThat(SHARED.found(NITRILE, Map.of("limit", 2_500))).isEqualTo(all.subList(0, 2_500));
    assertThat(column(rows(SEARCH + " LIMIT 5"), "id")).isEqualTo(all.subList(0, 5));
    Harness.clear();
  }

  private static void assertFresh() {
    assertThat(SHARED.found(NITRILE, Map.of())).isEqualTo(SHARED.expected(NITRILE, null));
  }
}
