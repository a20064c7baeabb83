package org.struclus.it.resilience;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.neo4j.driver.exceptions.Neo4jException;
import org.struclus.it.support.AmideLibrary;
import org.struclus.it.support.CypherDatabase;

/**
 * One client of {@link MixTest}. It makes seeded calls, and checks what must hold of each answer
 * whatever the others do. Ids and names come from small sets, so the store stays small.
 */
final class MixClient {
  static final String BASE = "base";
  static final int BASE_SIZE = 2 * AmideLibrary.FAMILIES;

  private static final List<String> EXTRAS = List.of("extra 1", "extra 2", "extra 3");
  private static final int EXTRA_SIZE = 120;
  private static final int IMPORT_SIZE = 30;
  private static final String NO_CLUSTERING = "There is no clustering named";

  /** A kind of call, with the only refusals that it may meet. */
  enum Call {
    CLUSTER_SHARED,
    CLUSTER_OWN,
    CLUSTER_EVERYTHING,
    IMPORT,
    ASSIGN(NO_CLUSTERING, "is unknown or empty"),
    HIERARCHY(NO_CLUSTERING),
    LIST,
    CLASSIFY(NO_CLUSTERING),
    EXPLAIN(NO_CLUSTERING),
    EVALUATE(NO_CLUSTERING),
    REPORT(NO_CLUSTERING),
    QUERY,
    DATASETS,
    DROP(NO_CLUSTERING),
    DROP_DATASET("There is no dataset named", "is used by the clustering");

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
    private final List<String> refusals;

    Call(String... refusals) {
      this.refusals = List.of(refusals);
    }
  }

  private final CypherDatabase database;
  private final Random random;
  private final String ownName;

  MixClient(CypherDatabase database, int number) {
    this.database = database;
    random = new Random(new Random(number).nextLong());
    ownName = "client " + number;
  }

  Call next() {
    return Call.values()[random.nextInt(Call.values().length)];
  }

  /** Makes a call, and returns false if it met one of its refusals. */
  boolean attempt(Call call) {
    try {
      make(call);
      return true;
    } catch (Neo4jException failure) {
      if (call.refusals.stream().noneMatch(failure.getMessage()::contains)) {
        throw failure;
      }
      return false;
    }
  }

  private void make(Call call) {
    int number = random.nextInt(BASE_SIZE);
    Map<String, Object> given =
        Map.of(
            "name",
            random.nextInt(3) == 0 ? ownName : "shared",
            "own",
            ownName,
            "base",
            BASE,
            "extra",
            EXTRAS.get(random.nextInt(EXTRAS.size())),
            "seed",
            random.nextInt(1_000),
            "id",
            "" + number,
            "smiles",
            AmideLibrary.smiles(number));
    switch (call) {
      case CLUSTER_SHARED -> cluster("'shared'", given);
      case CLUSTER_OWN -> cluster("$own", given);
      case CLUSTER_EVERYTHING ->
          assertThat(
                  (Long)
                      database
                          .row("CALL struclus.cluster({name: $name})", given)
                          .get("moleculeCount"))
              .isGreaterThanOrEqualTo(BASE_SIZE);
      case IMPORT -> importRows(given.get("extra"));
      case ASSIGN ->
          assertThat(database.row("CALL struclus.assign($name, {dataset: $extra})", given))
              .containsEntry("skipped", 0L);
      case HIERARCHY ->
          assertThat(database.row("CALL struclus.hierarchy($name)", given))
              .containsEntry("skipped", 0L);
      case LIST -> list();
      case CLASSIFY ->
          assertThat(database.row("CALL struclus.classify($name, $smiles)", given))
              .extractingByKey("clusterId")
              .isNotNull();
      case EXPLAIN -> explain(given);
      case EVALUATE -> {
        Map<String, Object> row = database.row("CALL struclus.evaluate($name, 'family')", given);
        assertThat((Long) row.get("evaluated")).isGreaterThanOrEqualTo(BASE_SIZE);
      }
      case REPORT ->
          assertThat((String) database.row("CALL struclus.report($name)", given).get("html"))
              .contains("</html>");
      case QUERY -> query(given);
      case DATASETS ->
          assertThat(database.rows("CALL struclus.datasets()").get(0))
              .containsEntry("dataset", BASE)
              .containsEntry("moleculeCount", (long) BASE_SIZE);
      case DROP -> database.rows("CALL struclus.drop($name)", given);
      case DROP_DATASET -> database.rows("CALL struclus.dropDataset($extra)", given);
    }
  }

  private void cluster(String name, Map<String, Object> given) {
    String call = "CALL struclus.cluster({name: " + name + ", dataset: $base, randomSeed: $seed})";
    assertThat(database.row(call, given)).containsEntry("moleculeCount", (long) BASE_SIZE);
  }

  private void importRows(Object dataset) {
    int first = random.nextInt(EXTRA_SIZE - IMPORT_SIZE);
    List<Map<String, Object>> rows =
        IntStream.range(first, first + IMPORT_SIZE)
            .mapToObj(id -> AmideLibrary.row(id, BASE_SIZE + id))
            .toList();
    Map<String, Object> row =
        database.row(
            "CALL struclus.import.rows($rows, {dataset: $dataset})",
            Map.of("rows", rows, "dataset", dataset));
    assertThat((Long) row.get("imported") + (Long) row.get("duplicates")).isEqualTo(IMPORT_SIZE);
  }

  private void list() {
    assertThat(database.rows("CALL struclus.list()"))
        .allSatisfy(
            row -> assertThat((Long) row.get("moleculeCount")).isGreaterThanOrEqualTo(BASE_SIZE))
        .extracting(row -> row.get("name"))
        .doesNotHaveDuplicates();
  }

  // Every clustering has all of the base.
  private void explain(Map<String, Object> given) {
    String query =
        """
        MATCH (m:Molecule {dataset: $base, id: $id})
        CALL struclus.explain($name, m) YIELD cluster, representative, atoms
        RETURN cluster IS NOT NULL AND (representative IS NULL) = (atoms = []) AS explained
        """;
    assertThat(database.row(query, given)).containsEntry("explained", true);
  }

  // A query that spans a switch may see any part of both clusterings, but never fails.
  private void query(Map<String, Object> given) {
    database.rows(
        """
        MATCH (:Molecule {dataset: $base})-[:IN_CLUSTER]->(c:Cluster {clustering: $name})
        RETURN c.clusterId, count(*)
        """,
        given);
  }
}
