package org.struclus.it.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.neo4j.graphdb.Result;
import org.neo4j.graphdb.Transaction;
import org.struclus.it.Harness;

/**
 * Runs every Cypher example of the manual as it stands, in page order, on {@link ManualData}. An
 * example that finds nothing or does nothing fails, so a new one may need data there.
 */
class ManualExamplesTest {
  private static final Set<String> WORK_DONE =
      Set.of("imported", "clusterCount", "assigned", "evaluated");

  /** Its whole work is to delete what a crash has left, so it has no row. */
  private static final String TIDYING = "CALL struclus.drop('none', false)";

  private static SchemaSnapshot schema;

  @BeforeAll
  static void storeData() throws IOException {
    Harness.clear();
    schema = SchemaSnapshot.take();
    ManualData.store();
  }

  @AfterAll
  static void leaveTheDatabaseAsItWas() throws IOException {
    ManualData.delete();
    schema.restore();
    assertThat(SchemaSnapshot.take()).isEqualTo(schema);
  }

  @TestFactory
  Stream<DynamicTest> everyExampleRuns() throws IOException {
    List<ManualPage> pages =
        ManualPage.all().stream().filter(page -> !page.cypherStatements().isEmpty()).toList();
    assertThat(pages).isNotEmpty();
    return pages.stream()
        .map(
            page ->
                DynamicTest.dynamicTest(
                    page.toString(),
                    () -> page.cypherStatements().forEach(ManualExamplesTest::run)));
  }

  @Test
  void noExampleEscapesInABlockOfAnotherKind() throws IOException {
    for (ManualPage page : ManualPage.all()) {
      assertThat(page.html().select("pre > code:not(.language-cypher)").eachText())
          .as("the blocks of %s that are not run", page)
          .noneMatch(text -> text.matches("(?s).*\\b(CALL|MATCH|RETURN|SHOW|CREATE|DROP)\\b.*"));
    }
  }

  private static void run(String statement) {
    assertThat(statement)
        .as("An example reads no URL but a file")
        .doesNotContainPattern("(?<!file)://");
    if (statement.equals(TIDYING)) {
      Harness.rows("CREATE (:UnpublishedClustering {name: 'crashed', formatVersion: 2})");
      assertThat(Harness.rows(statement)).isEmpty();
      assertThat(Harness.count("MATCH (n:UnpublishedClustering) RETURN count(n)")).isZero();
    } else if (statement.contains("struclus.listProgress")) {
      besideARunningCall(() -> runAndCheck(statement));
    } else {
      runAndCheck(statement);
    }
  }

  // A stream counts as running until its last row has been taken.
  private static void besideARunningCall(Runnable action) {
    try (Transaction transaction = Harness.database().beginTx();
        Result stream = transaction.execute("CALL struclus.cluster.stream({dataset: 'library'})")) {
      stream.next();
      action.run();
    }
  }

  private static void runAndCheck(String statement) {
    Harness.database()
        .executeTransactionally(
            statement,
            Map.of(),
            result -> {
              List<Map<String, Object>> rows = result.stream().toList();
              if (result.columns().isEmpty()) {
                assertThat(result.getQueryStatistics().containsUpdates()).as(statement).isTrue();
              } else {
                assertThat(rows).as(statement).isNotEmpty();
              }
              result.columns().forEach(column -> check(statement, column, rows));
              return rows;
            });
  }

  private static void check(String statement, String column, List<Map<String, Object>> rows) {
    var values =
        assertThat(rows.stream().map(row -> row.get(column))).as("%s of %s", column, statement);
    if (WORK_DONE.contains(column)) {
      values.allMatch(count -> (Long) count > 0);
    } else if (column.equals("skipped")) {
      values.containsOnly(0L);
    } else if (column.matches("\\w+\\.\\w+")) {
      // A misspelt property is no error in Cypher, only null.
      values.anyMatch(value -> value != null);
    }
  }
}
