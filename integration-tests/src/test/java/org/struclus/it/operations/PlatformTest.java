package org.struclus.it.operations;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.neo4j.driver.Record;
import org.struclus.it.Harness;
import org.struclus.it.support.RunningDemo;

/** Each run of the tests has the Neo4j that it claims, and that keeps off the network. */
class PlatformTest {
  private static final String EXPECTED = System.getProperty("struclus.neo4j");

  @Test
  void inTheHarness() {
    check(Harness::rows);
  }

  @Test
  @ExtendWith(RunningDemo.Shared.class)
  void inTheRealServer(RunningDemo demo) {
    check(query -> demo.rows(query).stream().map(Record::asMap).toList());
  }

  private static void check(Function<String, List<Map<String, Object>>> server) {
    assertThat(server.apply("CALL dbms.components() YIELD name, versions"))
        .contains(Map.of("name", "Neo4j Kernel", "versions", List.of(EXPECTED)));
    Map<Object, Object> settings =
        server.apply("SHOW SETTINGS YIELD name, startupValue AS v WHERE v IS NOT NULL").stream()
            .collect(toMap(row -> row.get("name"), row -> row.get("v")));
    assertThat(settings).containsEntry("dbms.usage_report.enabled", "false");
    if (!EXPECTED.startsWith("5.")) {
      assertThat(settings)
          .containsEntry("server.fleet_discovery.enabled", "false")
          .containsEntry("dbms.fleet_manager.enabled", "false");
      assertThat(server.apply("LET version = 25 RETURN version"))
          .as("a clause that Cypher 5 lacks")
          .containsExactly(Map.of("version", 25L));
    }
  }
}
