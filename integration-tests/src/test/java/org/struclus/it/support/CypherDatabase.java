package org.struclus.it.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;

/** A database that runs each query in a transaction of its own, embedded or over Bolt. */
@FunctionalInterface
public interface CypherDatabase {
  List<Map<String, Object>> rows(String query, Map<String, Object> parameters);

  default List<Map<String, Object>> rows(String query) {
    return rows(query, Map.of());
  }

  /** Runs a query that returns exactly one row. */
  default Map<String, Object> row(String query, Map<String, Object> parameters) {
    List<Map<String, Object>> rows = rows(query, parameters);
    assertThat(rows).as(query).hasSize(1);
    return rows.get(0);
  }

  /** Runs a query that returns one column. */
  default List<Object> column(String query) {
    return rows(query).stream().map(row -> row.values().iterator().next()).toList();
  }

  /** Runs a query that returns one integer. */
  default long count(String query) {
    return (Long) row(query, Map.of()).values().iterator().next();
  }
}
