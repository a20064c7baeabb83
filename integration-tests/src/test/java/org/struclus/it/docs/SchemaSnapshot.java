package org.struclus.it.docs;

import static java.util.stream.Collectors.toMap;

import java.util.Map;
import org.struclus.it.Harness;

/** The shared database's indexes and constraints, each by name with the statement that makes it. */
record SchemaSnapshot(Map<String, String> indexes, Map<String, String> constraints) {
  static SchemaSnapshot take() {
    return new SchemaSnapshot(
        statements("SHOW INDEXES YIELD * WHERE owningConstraint IS NULL"),
        statements("SHOW CONSTRAINTS YIELD *"));
  }

  /** Drops what has been added since, and creates what has been dropped. */
  void restore() {
    SchemaSnapshot now = take();
    without(now.constraints, constraints)
        .forEach((name, unused) -> Harness.rows("DROP CONSTRAINT `" + name + "`"));
    without(now.indexes, indexes)
        .forEach((name, unused) -> Harness.rows("DROP INDEX `" + name + "`"));
    without(indexes, now.indexes).values().forEach(Harness::rows);
    without(constraints, now.constraints).values().forEach(Harness::rows);
    Harness.rows("CALL db.awaitIndexes()");
  }

  private static Map<String, String> without(Map<String, String> all, Map<String, String> some) {
    return all.entrySet().stream()
        .filter(entry -> !some.entrySet().contains(entry))
        .collect(toMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  private static Map<String, String> statements(String show) {
    return Harness.rows(show + " RETURN name, createStatement").stream()
        .collect(
            toMap(row -> (String) row.get("name"), row -> (String) row.get("createStatement")));
  }
}
