package org.struclus.it.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.struclus.it.search.SearchOracle.column;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.neo4j.configuration.SettingImpl;
import org.neo4j.configuration.SettingValueParsers;
import org.neo4j.harness.Neo4j;
import org.struclus.it.Harness;
import org.struclus.it.support.LoggedPhases;

/**
 * A server whose budget holds the index of a small dataset, but not even the ids of a large one.
 */
class SearchMemoryTest {
  private static final Map<String, Object> SMALL = Map.of("dataset", "small");
  private static final String BUILDING = "building the search index";

  @Test
  void aSearchWithoutRoomScansTheStoreAndSaysSoAndAnIndexYieldsToIt() {
    var budget =
        SettingImpl.newBuilder("dbms.struclus.max_memory", SettingValueParsers.BYTES, 0L).build();
    try (Neo4j server = Harness.builder().withConfig(budget, 2_500_000L).build();
        LoggedPhases log = new LoggedPhases(server.defaultDatabaseService(), (id, phase) -> {})) {
      SearchOracle oracle =
          new SearchOracle(
              (query, given) ->
                  server
                      .defaultDatabaseService()
                      .executeTransactionally(query, given, rows -> rows.stream().toList()));
      oracle.store("small", 0, 1_800);
      oracle.store("tall", 2_000, 15_000);
      List<Map<String, Object>> nearest = oracle.rows("similar", "FCC#N", SMALL);
      assertThat(column(oracle.rows("substructure", "C#N", SMALL), "notice")).containsOnlyNulls();
      assertThat(log.seen).containsOnlyOnce(BUILDING);

      List<Map<String, Object>> scanned = oracle.rows("substructure", "C#N", Map.of());

      assertThat(column(scanned, "id")).isEqualTo(oracle.expected("C#N", null));
      assertThat((String) scanned.get(0).get("notice"))
          .contains("scanned", "dbms.struclus.max_memory");
      assertThat(log.seen).filteredOn("listing molecules"::equals).hasSize(2);
      List<Map<String, Object>> scannedNearest = oracle.rows("similar", "FCC#N", Map.of());
      for (String name : List.of("id", "similarity")) {
        assertThat(column(scannedNearest, name)).isEqualTo(column(nearest, name));
      }

      log.seen.clear();
      assertThat(
              oracle
                  .database()
                  .rows("CALL struclus.search.substructure('C#N') YIELD id RETURN id LIMIT 2"))
          .hasSize(2);
      assertThat(oracle.rows("similar", "FCC#N", SMALL)).isEqualTo(nearest);
      assertThat(log.seen).containsOnlyOnce("listing molecules", BUILDING);
      assertThat(oracle.database().rows("CALL struclus.listProgress()")).isEmpty();
    }
  }
}
