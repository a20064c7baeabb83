package org.struclus.it.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.neo4j.driver.Driver;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;
import org.neo4j.driver.exceptions.AuthenticationException;
import org.openscience.cdk.silent.SilentChemObjectBuilder;
import org.openscience.cdk.smarts.SmartsPattern;
import org.openscience.cdk.smiles.SmilesParser;
import org.struclus.it.support.RealServer;
import org.struclus.it.support.RunningDemo;

/** A newcomer's path: {@code ./struclus demo} on a real server. */
@ExtendWith(RunningDemo.Shared.class)
class DemoTest {
  private final RealServer server;
  private final String printed;
  private final RunningDemo demo;

  DemoTest(RunningDemo demo) {
    this.demo = demo;
    server = demo.server();
    printed = demo.printed();
  }

  @Test
  void theSampleIsStoredAsAtomsAndEveryDrugIsPlacedOnce() {
    List<Record> drugs =
        rows(
            """
            MATCH (m:Molecule {dataset: 'demo'})
            RETURN m.family AS family, COUNT { (m)-[:HAS_ATOM]->() } AS atoms,
                   COUNT { (m)-[:IN_CLUSTER]->() } AS places
            """);
    assertThat(drugs)
        .hasSize(200)
        .allMatch(drug -> !drug.get("family").isNull())
        .allMatch(drug -> drug.get("atoms").asInt() > 10 && drug.get("places").asInt() == 1);
  }

  @Test
  void everyMemberContainsARepresentativeAccordingToCdk() throws Exception {
    List<Record> members =
        rows(
            """
            MATCH (m:Molecule)-[:IN_CLUSTER]->(:Cluster)-[:HAS_REPRESENTATIVE]->(r)
            RETURN m.name AS name, m.smiles AS smiles, collect(r.smarts) AS smarts
            """);
    assertThat(members).hasSizeGreaterThan(100);
    SmilesParser parser = new SmilesParser(SilentChemObjectBuilder.getInstance());
    for (Record member : members) {
      var molecule = parser.parseSmiles(member.get("smiles").asString());
      assertThat(member.get("smarts").asList(Value::asString))
          .as(member.get("name").asString())
          .anyMatch(smarts -> SmartsPattern.create(smarts).matches(molecule));
    }
  }

  @Test
  void theFamiliesComeOutWithNoParameterSet() {
    assertThat(printed).contains("CALL struclus.cluster({name: 'demo', dataset: 'demo'})");
    assertThat(rows("CALL struclus.evaluate('demo', 'family')").get(0).get("nvi").asDouble())
        .isGreaterThanOrEqualTo(0.9);
    List<Record> clusters =
        rows(
            """
            MATCH (m:Molecule)-[:IN_CLUSTER]->(c:Cluster)
            RETURN c.clusterId, collect(DISTINCT m.family) AS families
            """);
    assertThat(clusters)
        .extracting(cluster -> cluster.get("families").asList(Value::asString))
        .contains(
            List.of("penicillin"),
            List.of("cephalosporin"),
            List.of("benzodiazepine"),
            List.of("quinolone"),
            List.of("corticosteroid"),
            List.of("tetracycline"));
  }

  @Test
  void itPrintsTheLargestClusterAndHowToLogIn() throws Exception {
    Record largest =
        rows("""
            MATCH (c:Cluster {clusterId: 0})-[:HAS_REPRESENTATIVE]->(r)
            RETURN c.size AS size, collect(r.smiles) AS smiles
            """)
            .get(0);
    assertThat(printed)
        .contains("Cluster 0: " + largest.get("size").asInt() + " drugs")
        .contains(largest.get("smiles").asList(Value::asString))
        .contains(server.address("/browser/"), server.password());
  }

  @Test
  void browserAndThePrintedGuideAreServed() throws Exception {
    assertThat(get("/browser/").body()).contains("<title>Neo4j Browser</title>");
    assertThat(printed).contains(":guide " + server.address("/struclus/guide.html"));
    for (String file : List.of("guide.html", "style.grass")) {
      assertThat(get("/struclus/" + file).body())
          .isEqualTo(Files.readString(Path.of("../cypher/browser", file)));
    }
  }

  @Test
  void otherPathsStillNeedALogin() throws Exception {
    for (String path : List.of("/struclus/", "/struclus/other.html", "/db/neo4j/tx")) {
      assertThat(get(path).statusCode()).as(path).isEqualTo(401);
    }
  }

  @Test
  void aSecondRunChangesNothing() throws Exception {
    String everything = "MATCH (n) RETURN labels(n) AS l, count(*) AS n ORDER BY l";
    List<Record> before = rows(everything);
    RealServer.Outcome again = server.run("demo").succeeded();
    assertThat(again.err()).contains("already running");
    assertThat(again.out()).isEqualTo(printed.replace("200 drugs; 0 were", "0 drugs; 200 were"));
    assertThat(rows(everything)).isEqualTo(before);
  }

  @Test
  void theServerIsPrivateAndItsProcedureSettingsAreStock() {
    assertThat(
            rows("SHOW SETTINGS YIELD name, value RETURN name, value").stream()
                .map(row -> row.get("name").asString() + "=" + row.get("value").asString("")))
        .contains(
            "server.http.listen_address=127.0.0.1:" + server.httpPort,
            "server.bolt.listen_address=127.0.0.1:" + server.boltPort,
            "dbms.usage_report.enabled=false",
            "client.allow_telemetry=false",
            "dbms.security.procedures.unrestricted=");
    try (Driver withDefaultPassword = server.driver("neo4j")) {
      assertThatThrownBy(withDefaultPassword::verifyConnectivity)
          .isInstanceOf(AuthenticationException.class);
    }
  }

  @Test
  void aWrongPasswordIsExplained() throws Exception {
    RealServer.Outcome outcome = server.runWith("not the password", "", "start");
    assertThat(outcome.exitCode()).isEqualTo(1);
    assertThat(outcome.err()).contains("refused the password");
  }

  @Test
  void theShellTakesAQueryOrStandardInputAndReportsErrors() throws Exception {
    String query = "MATCH (m:Molecule {name: 'penicillin G'}) RETURN m.family AS f;";
    assertThat(server.run("shell", query).succeeded().out()).contains("\"penicillin\"");
    assertThat(server.runWith("", query, "shell").succeeded().out()).contains("\"penicillin\"");
    RealServer.Outcome failed = server.run("shell", "CALL struclus.missing()");
    assertThat(failed.exitCode()).isEqualTo(1);
    assertThat(failed.err()).contains("struclus.missing");
  }

  private HttpResponse<String> get(String path) throws IOException, InterruptedException {
    return HttpClient.newHttpClient()
        .send(
            HttpRequest.newBuilder(URI.create(server.address(path))).build(),
            HttpResponse.BodyHandlers.ofString());
  }

  private List<Record> rows(String query) {
    return demo.rows(query);
  }
}
