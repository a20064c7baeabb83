package org.struclus.it.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.configuration.Config;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.driver.AuthTokens;
import org.neo4j.driver.Driver;
import org.neo4j.driver.GraphDatabase;
import org.neo4j.driver.Session;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Transaction;
import org.neo4j.graphdb.event.TransactionData;
import org.neo4j.graphdb.event.TransactionEventListenerAdapter;
import org.neo4j.harness.Neo4j;
import org.neo4j.internal.kernel.api.connectioninfo.ClientConnectionInfo;
import org.neo4j.internal.kernel.api.security.AccessMode;
import org.neo4j.internal.kernel.api.security.AuthSubject;
import org.neo4j.internal.kernel.api.security.PermissionState;
import org.neo4j.internal.kernel.api.security.SecurityContext;
import org.neo4j.kernel.api.KernelTransaction;
import org.neo4j.kernel.internal.GraphDatabaseAPI;
import org.neo4j.procedure.Context;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Procedure;
import org.struclus.it.Harness;
import org.struclus.it.support.ListedCall;
import org.struclus.it.support.LoggedPhases;
import org.struclus.it.support.StoredFamilies;

/**
 * Whose rights the workers have, on a server with authentication. Community has no roles, so an
 * access mode that withholds one right stands in for a role.
 */
public class RightsTest {
  private static final String PASSWORD = "only for this test";
  private static final Map<String, Object> DRUGS =
      Map.of("name", "drugs", "property", "family", "url", "file:///rights.csv");

  private static Neo4j server;
  private static GraphDatabaseAPI database;

  /** Writes from another thread, through the service that workers get. */
  public static class Overstepping {
    @Context public GraphDatabaseService injected;

    @Procedure(name = "test.writeFromAWorker", mode = Mode.READ)
    public void write() {
      CompletableFuture.runAsync(
              () -> {
                try (Transaction transaction = injected.beginTx()) {
                  transaction.createNode();
                  transaction.commit();
                }
              })
          .join();
    }
  }

  @BeforeAll
  static void start() throws IOException {
    server =
        Harness.builder()
            .withConfig(GraphDatabaseSettings.auth_enabled, true)
            .withProcedure(Overstepping.class)
            .build();
    database = (GraphDatabaseAPI) server.defaultDatabaseService();
    Files.writeString(Harness.importFolder().resolve("rights.csv"), StoredFamilies.table());
    run("CALL struclus.import.file($url, {dataset: $name})", DRUGS);
    run("CALL struclus.cluster({name: $name, dataset: $name})", DRUGS);
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  static Stream<ListedCall> calls() {
    return ListedCall.all(database).stream();
  }

  @ParameterizedTest
  @ValueSource(strings = {"ann", "bob"})
  void everyCommitOfACallOverBoltIsThatOfItsUser(String user) {
    server
        .databaseManagementService()
        .database("system")
        .executeTransactionally(
            "CREATE USER $user SET PASSWORD $password CHANGE NOT REQUIRED",
            Map.of("user", user, "password", PASSWORD));
    Committers committers = new Committers();
    server.databaseManagementService().registerTransactionEventListener("neo4j", committers);
    try (Driver driver = GraphDatabase.driver(server.boltURI(), AuthTokens.basic(user, PASSWORD));
        Session session = driver.session()) {
      for (String call :
          List.of(
              "import.file('file:///rights.csv', {dataset: $name})",
              "cluster({name: $name, dataset: $name})",
              "import.rows([{smiles: 'CCO'}], {dataset: $name})",
              "assign($name)",
              "drop($name)",
              "dropDataset($name)")) {
        committers.users.clear();
        session.run("CALL struclus." + call, Map.<String, Object>of("name", user)).consume();
        assertThat(committers.users).as(call).containsExactly(user);
      }
    } finally {
      server.databaseManagementService().unregisterTransactionEventListener("neo4j", committers);
    }
    assertThat(committers.threads).anyMatch(RightsTest::isWorker);
  }

  @Test
  void workersCannotReadWhatTheCallerMayNot() {
    String call = "CALL struclus.cluster.stats({dataset: $name, source: 'atoms'})";
    Role blind = new Role("blind", RightsTest::isToFollowRelationships);

    assertThat(new Role("seeing", right -> false).run(call).get(0))
        .containsEntry("moleculeCount", StoredFamilies.MOLECULES);
    assertThatThrownBy(() -> blind.run(call)).hasMessageContaining("it has no atoms");
    assertThat(blind.refusedOn).anyMatch(RightsTest::isWorker);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"cluster({name: $name, dataset: $name})", "import.file($url, {dataset: 'more'})"})
  void workersCannotWriteWhatTheCallerMayNot(String call) {
    // Only on the workers, so that the call gets as far as them.
    Role role =
        new Role(
            "limited",
            right ->
                right.equals("allowsCreateRelationship")
                    && isWorker(Thread.currentThread().getName()));
    List<Map<String, Object>> before = run("MATCH (n) RETURN count(n)", Map.of());

    assertThatThrownBy(() -> role.run("CALL struclus." + call))
        .hasStackTraceContaining("not allowed for user 'limited'");
    assertThat(run("MATCH (n) RETURN count(n)", Map.of())).isEqualTo(before);
  }

  @Test
  void aUserWhoMayNotCreateTheWorkingNodesIsRefusedBeforeTheRun() {
    Role role = new Role("limited", "allowsCreateNode"::equals);
    try (LoggedPhases phases = new LoggedPhases(database, (id, phase) -> {})) {
      assertThatThrownBy(() -> role.run("CALL struclus.cluster({dataset: $name})"))
          .hasStackTraceContaining("UnpublishedClustering")
          .hasStackTraceContaining("not allowed for user 'limited'");
      assertThat(phases.seen).doesNotContain("reading");
    }
  }

  @Test
  void aUserWhoIsLimitedToLabelsGetsNoNodeWithoutOne() {
    List<Object> unlabelled = new ArrayList<>();
    LoggedPhases.Listener look =
        (id, phase) -> {
          if (phase.equals("publishing")) {
            unlabelled.add(run("MATCH (n:!%) RETURN count(n) AS n", Map.of()).get(0).get("n"));
          }
        };
    try (LoggedPhases phases = new LoggedPhases(database, look)) {
      new Role("limited", "allowsTraverseAllLabels"::equals)
          .run("CALL struclus.cluster({dataset: $name})");
      assertThat(phases.seen).contains("publishing");
    }
    assertThat(unlabelled).containsExactly(0L);
    run("CALL struclus.drop('default')", Map.of());
  }

  @Test
  void aUserWhoCannotSeeTheWorkingNodesIsToldWhatToGrant() {
    AtomicBoolean hidden = new AtomicBoolean();
    Role role = new Role("limited", right -> hidden.get() && right.startsWith("allowsTraverse"));
    try (LoggedPhases phases =
        new LoggedPhases(database, (id, phase) -> hidden.set(phase.equals("summarising")))) {
      assertThatThrownBy(() -> role.run("CALL struclus.cluster({dataset: $name})"))
          .hasMessageContainingAll(":UnpublishedClustering", "Grant MATCH");
      assertThat(phases.seen).doesNotContain("writing clusters");
    }
    run("CALL struclus.drop('none', false)", Map.of());
  }

  @Test
  void theServiceThatWorkersGetCannotWriteForAReadingProcedure() {
    assertThatThrownBy(() -> run("CALL test.writeFromAWorker()", Map.of()))
        .hasStackTraceContaining("not allowed")
        .hasStackTraceContaining("READ");
  }

  @Test
  void aModelThatOneUserHasCachedDoesNotAnswerAnother() {
    String call =
        "CALL struclus.classify($name, 'Cn1c(=O)c2c(ncn2CC)n(C)c1=O') YIELD smarts RETURN smarts";

    assertThat(new Role("seeing", right -> false).run(call).get(0).get("smarts")).isNotNull();
    assertThatThrownBy(() -> new Role("blind", RightsTest::isToFollowRelationships).run(call))
        .hasMessageContaining("it has 0 of its");
  }

  @ParameterizedTest
  @ValueSource(strings = {"substructure('C=O', ", "similar('CC=O', "})
  void anIndexThatOneUserHasBuiltShowsEachWhatTheyMayRead(String search) {
    String call = "CALL struclus.search." + search + "{source: 'atoms'}) YIELD id RETURN id";
    String bySmiles = call.replace("atoms", "smiles");
    Role blind = new Role("blind", RightsTest::isToFollowRelationships);

    assertThat(blind.run(call)).isEmpty();
    List<Map<String, Object>> all = new Role("seeing", right -> false).run(call);

    assertThat(all).hasSizeGreaterThan(9).isEqualTo(run(bySmiles, Map.of()));
    assertThat(blind.run(call)).isEmpty();
    assertThat(blind.run(bySmiles)).isEqualTo(all);
    assertThat(new Role("illiterate", right -> right.matches("allow.*Read.*")).run(bySmiles))
        .isEmpty();
  }

  @ParameterizedTest
  @MethodSource("calls")
  void aReadOnlyDatabaseAnswersReadingCallsAndRefusesWritingOnesBeforeAnyWork(ListedCall call) {
    Config settings = database.getDependencyResolver().resolveDependency(Config.class);
    settings.setDynamic(GraphDatabaseSettings.read_only_databases, Set.of("neo4j"), "test");
    try {
      if (call.writes()) {
        // Work would find that there is no such name, or that every record is stored already.
        for (String name : List.of("drugs", "missing")) {
          assertThatThrownBy(() -> run(call.query(), Map.of("name", name, "url", DRUGS.get("url"))))
              .hasMessageContaining("read-only");
        }
      } else if (call.arguments().isEmpty()) {
        assertThat(run(call.query(), DRUGS)).doesNotContainNull();
      } else {
        assertThat(run(call.query(), DRUGS)).isNotEmpty();
      }
    } finally {
      settings.setDynamic(GraphDatabaseSettings.read_only_databases, Set.of(), "test");
    }
  }

  private static List<Map<String, Object>> run(String query, Map<String, Object> parameters) {
    return database.executeTransactionally(query, parameters, rows -> rows.stream().toList());
  }

  private static boolean isToFollowRelationships(String right) {
    return right.startsWith("allowsTraverse") && right.contains("Rel");
  }

  private static boolean isWorker(String thread) {
    return thread.matches("struclus-\\d+");
  }

  private static final class Committers extends TransactionEventListenerAdapter<Void> {
    final Set<String> users = ConcurrentHashMap.newKeySet();
    final Set<String> threads = ConcurrentHashMap.newKeySet();

    @Override
    public Void beforeCommit(TransactionData data, Transaction tx, GraphDatabaseService service) {
      users.add(data.username());
      threads.add(Thread.currentThread().getName());
      return null;
    }
  }

  /** A user with all rights but some. Proxies, because these interfaces change between versions. */
  private static final class Role {
    final Set<String> refusedOn = ConcurrentHashMap.newKeySet();
    private final SecurityContext context;

    /** Withholds rights by the names of the methods of {@link AccessMode} that grant them. */
    Role(String user, Predicate<String> withheld) {
      AuthSubject subject =
          proxy(
              AuthSubject.class,
              (self, method, arguments) ->
                  method.getName().endsWith("User")
                      ? user
                      : method.invoke(AuthSubject.AUTH_DISABLED, arguments));
      AccessMode mode =
          proxy(
              AccessMode.class,
              (self, method, arguments) -> {
                // A boosted procedure runs with the rights of its mode, whatever the user's are.
                if (method.getName().startsWith("shouldBoost")) {
                  return PermissionState.NOT_GRANTED;
                } else if (withheld.test(method.getName())) {
                  refusedOn.add(Thread.currentThread().getName());
                  return method.getReturnType() == IntPredicate.class
                      ? (IntPredicate) key -> false
                      : (Object) false;
                }
                return method.invoke(SecurityContext.AUTH_DISABLED.mode(), arguments);
              });
      context =
          new SecurityContext(subject, mode, ClientConnectionInfo.EMBEDDED_CONNECTION, "neo4j");
    }

    List<Map<String, Object>> run(String query) {
      try (Transaction tx = database.beginTransaction(KernelTransaction.Type.EXPLICIT, context)) {
        return tx.execute(query, DRUGS).stream().toList();
      }
    }

    private static <T> T proxy(Class<T> type, InvocationHandler handler) {
      return type.cast(
          Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
    }
  }
}
