package org.struclus.server;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.neo4j.driver.Driver;
import org.neo4j.driver.Record;
import org.neo4j.driver.Session;
import org.neo4j.driver.Value;

/** Imports and clusters the sample with the calls that a user would make, and prints the result. */
final class Demo {
  /** Returns paths, so that Browser draws a graph. */
  static final String BROWSER_QUERY =
      """
      MATCH (c:Cluster {clustering: 'demo'}) WHERE c.clusterId < 3
      MATCH (c)-[h:HAS_REPRESENTATIVE]->(r)
      WITH c, r ORDER BY h.rank
      WITH c, collect(r)[0] AS r
      RETURN [p = (c)<-[:IN_CLUSTER]-() | p] AS members,
             [p = (c)-->(r)-[:HAS_ATOM]->()-[:BOND]->() | p] AS substructure""";

  private static final String FILE = "demo-drugs.smi";
  private static final int CLUSTERS_SHOWN = 8;
  private static final int MEMBERS_SHOWN = 5;

  private static final String LARGEST_CLUSTERS =
      """
      MATCH (c:Cluster {clustering: 'demo'})
      WITH c ORDER BY c.size DESC, c.clusterId LIMIT $clusters
      RETURN c.clusterId AS id, c.size AS size,
        COLLECT {
          MATCH (c)<-[i:IN_CLUSTER]-(m) RETURN m.name ORDER BY i.coverage DESC, m.name LIMIT $members
        } AS members,
        COLLECT {
          MATCH (c)<-[:IN_CLUSTER]-(m) WITH m.family AS family, count(*) AS count
          RETURN family + ' ' + count ORDER BY count DESC, family
        } AS families,
        COLLECT {
          MATCH (c)-[h:HAS_REPRESENTATIVE]->(r) RETURN r {.smiles, .support} ORDER BY h.rank
        } AS representatives
      """;

  private final Driver driver;
  private final Home home;
  private final PrintWriter out;

  Demo(Driver driver, Home home, PrintWriter out) {
    this.driver = driver;
    this.home = home;
    this.out = out;
  }

  void run() throws IOException {
    try (Session session = driver.session()) {
      importSample(session);
      Record run = session.run("CALL struclus.cluster({name: 'demo', dataset: 'demo'})").single();
      out.printf(
          "Found %d clusters by structure alone; %d drugs fit none. The largest:%n",
          run.get("clusterCount").asLong(), run.get("noiseCount").asLong());
      session
          .run(LARGEST_CLUSTERS, Map.of("clusters", CLUSTERS_SHOWN, "members", MEMBERS_SHOWN))
          .forEachRemaining(this::print);
    }
  }

  private void importSample(Session session) throws IOException {
    List<Drug> drugs = Drug.sample();
    Files.write(
        home.importFolder().resolve(FILE),
        drugs.stream().map(drug -> drug.smiles() + "\t" + drug.id()).toList());
    Record result =
        session
            .run(
                "CALL struclus.import.file($url, {dataset: 'demo', failOnError: true})",
                Map.of("url", "file:///" + FILE))
            .single();
    List<Map<String, String>> labels =
        drugs.stream()
            .map(d -> Map.of("id", d.id(), "name", d.name(), "family", d.family()))
            .toList();
    session
        .run(
            """
            UNWIND $drugs AS drug
            MATCH (m:Molecule {dataset: 'demo', id: drug.id})
            SET m.name = drug.name, m.family = drug.family
            """,
            Map.of("drugs", labels))
        .consume();
    out.printf(
        "The dataset 'demo' holds %d drugs (%d newly imported) in %d model-labelled families.%n",
        result.get("imported").asLong() + result.get("duplicates").asLong(),
        result.get("imported").asLong(),
        drugs.stream().map(Drug::family).distinct().count());
  }

  private void print(Record cluster) {
    int size = cluster.get("size").asInt();
    out.printf(
        "%nCluster %d: %d drugs (%s)%n",
        cluster.get("id").asInt(), size, joined(cluster.get("families")));
    out.printf(
        "  members         %s%s%n",
        joined(cluster.get("members")), size > MEMBERS_SHOWN ? ", ..." : "");
    for (Value representative : cluster.get("representatives").values()) {
      out.printf(
          "  representative  %s  (in %d%%)%n",
          representative.get("smiles").asString(),
          Math.round(100 * representative.get("support").asDouble()));
    }
  }

  private static String joined(Value strings) {
    return String.join(", ", strings.asList(Value::asString));
  }
}
