package org.struclus.it;

import org.struclus.it.support.OtherPlugins;
import org.struclus.it.support.RealServer;
import org.struclus.it.support.StoredFamilies;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.neo4j.driver.Driver;
import org.neo4j.driver.Record;
import org.neo4j.driver.Session;

/** APOC and Graph Data Science really are loaded in this run, and work on our clusters. */
class OtherPluginsTest {
  private interface Server {
    List<Map<String, Object>> rows(String query);
  }

  @Test
  void inTheHarness() {
    Harness.clear();
    StoredFamilies.storeMolecules("drugs");
    Harness.row("CALL struclus.cluster()");
    check(Harness::rows);
  }

  @Test
  void inTheRealServer(@TempDir Path directory) throws Exception {
    RealServer server = new RealServer(directory, "");
    Files.write(
        Files.createDirectories(server.home().resolve("conf")).resolve("neo4j.conf"),
        List.of(
            "# Written by struclus's NeighboursTest",
            "dbms.security.procedures.unrestricted="
                + String.join(",", OtherPlugins.unrestricted())));
    try {
      server.run("demo").succeeded();
      try (Driver driver = server.driver(server.password());
          Session session = driver.session()) {
        check(query -> session.run(query).list(Record::asMap));
      }
    } finally {
      server.run("stop");
    }
  }

  private static void check(Server server) {
    List<Map<String, Object>> clusters =
        server.rows("MATCH (c:Cluster) RETURN c.size AS size ORDER BY size");
    assertThat(clusters).hasSizeGreaterThan(1);

    assertThat(
            server.rows(
                """
                CALL apoc.cypher.run('CALL struclus.cluster.stream()', {}) YIELD value
                WITH value.clusterId AS id, count(*) AS size WHERE id >= 0
                RETURN size ORDER BY size
                """))
        .as("our procedure, called by APOC")
        .isEqualTo(clusters);

    server.rows(
        "MATCH (m)-[:IN_CLUSTER]->(c:Cluster) RETURN gds.graph.project('members', m, c) AS graph");
    assertThat(
            server.rows(
                """
                CALL gds.wcc.stream('members') YIELD componentId
                WITH componentId, count(*) - 1 AS size RETURN size ORDER BY size
                """))
        .as("the components of the memberships")
        .isEqualTo(clusters);
    server.rows("CALL gds.graph.drop('members') YIELD graphName RETURN graphName");

    // The open edition has no Arrow server and no telemetry. A version with either must turn it
    // off.
    assertThat(server.rows("SHOW SETTINGS YIELD name WHERE name STARTS WITH 'gds.'"))
        .isNotEmpty()
        .noneMatch(setting -> setting.get("name").toString().matches(".*(arrow|telemetry).*"));
  }
}
