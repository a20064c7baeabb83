package org.struclus.it.search;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.openscience.cdk.smarts.SmartsPattern;
import org.struclus.it.Harness;
import org.struclus.it.support.CypherDatabase;
import org.struclus.it.support.StoredFamilies;

/** Searches a database in our way, and by CDK's matcher on every SMILES that Cypher finds. */
record SearchOracle(CypherDatabase database) {
  static final SearchOracle SHARED = new SearchOracle(Harness::rows);

  private static final String ALL =
      """
      MATCH (m:Molecule) WHERE $dataset IS NULL OR m.dataset = $dataset
      RETURN m.id AS id, m.smiles AS smiles ORDER BY m.dataset, size(m.id), m.id
      """;

  /**
   * Stores so many molecules of nine kinds, with ids from the given one, and not in their order.
   */
  void store(String dataset, int from, int count) {
    database.rows(
        """
        UNWIND range($from, $from + $count - 1) AS i WITH i ORDER BY (i * 7919) % 1009
        CREATE (:Molecule {dataset: $dataset, id: toString(i),
          smiles: ['CC', 'OC', 'NC'][i % 3] + ['C', 'O', 'C#N'][i / 3 % 3]})
        """,
        Map.of("dataset", dataset, "from", from, "count", count));
  }

  List<Object> found(Object query, Map<String, ?> config) {
    return column(rows("substructure", query, config), "id");
  }

  List<Map<String, Object>> rows(String search, Object query, Map<String, ?> config) {
    return database.rows(
        "CALL struclus.search." + search + "($query, $config)",
        Map.of("query", query, "config", config));
  }

  /** Takes null for all datasets. */
  List<Object> expected(String smarts, String dataset) {
    SmartsPattern pattern = SmartsPattern.create(smarts);
    Map<String, Boolean> verdicts = new HashMap<>();
    Function<String, Boolean> judge = smiles -> pattern.matches(StoredFamilies.parse(smiles));
    return database.rows(ALL, Collections.singletonMap("dataset", dataset)).stream()
        .filter(row -> verdicts.computeIfAbsent((String) row.get("smiles"), judge))
        .map(row -> row.get("id"))
        .toList();
  }

  static List<Object> column(List<Map<String, Object>> rows, String name) {
    return rows.stream().map(row -> row.get(name)).toList();
  }
}
