package org.struclus.launcher.commands;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.neo4j.driver.Driver;
import org.neo4j.driver.Record;
import org.neo4j.driver.Session;
import org.neo4j.driver.Value;
import org.struclus.launcher.neo4j.ServerHome;

/** Imports and clusters the sample with the calls that a user would make, and prints the result. */
public final class Demo {
  static final String SAMPLE = "demo-drugs.tsv";
  private static final String GUIDES_ASSAY = "demo-assay.csv";

  private static final String IMPORT =
      "CALL struclus.import.file('file:///" + SAMPLE + "', {dataset: 'demo'})";

  private static final String CLUSTER = "CALL struclus.cluster({name: 'demo', dataset: 'demo'})";

  private static final String HIERARCHY = "CALL struclus.hierarchy('demo')";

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
  private final ServerHome home;
  private final PrintWriter out;

  public Demo(Driver driver, ServerHome home, PrintWriter out) {
    this.driver = driver;
    this.home = home;
    this.out = out;
  }

  public void run() throws IOException {
    for (String file : List.of(SAMPLE, GUIDES_ASSAY)) {
      try (InputStream sample = requireNonNull(Demo.class.getResourceAsStream(file))) {
        Files.copy(sample, home.importFolder().resolve(file), REPLACE_EXISTING);
      }
    }
    try (Session session = driver.session()) {
      Record imported = call(session, IMPORT);
      out.printf(
          "  Imported %d drugs; %d were there already. Their families are model-labelled.%n",
          imported.get("imported").asLong(), imported.get("duplicates").asLong());
      Record clustered = call(session, CLUSTER);
      out.printf(
          "  Found %d clusters by structure alone. Drugs that fit none: %d. The largest clusters:%n",
          clustered.get("clusterCount").asLong(), clustered.get("noiseCount").asLong());
      session
          .run(LARGEST_CLUSTERS, Map.of("clusters", CLUSTERS_SHOWN, "members", MEMBERS_SHOWN))
          .forEachRemaining(this::print);
      Record tree = call(session, HIERARCHY);
      out.printf(
          "  Arranged %d cores in a tree of %d levels, with which a report opens.%n",
          tree.get("coreCount").asLong(), tree.get("depth").asLong());
    }
  }

  private Record call(Session session, String query) {
    out.printf("%n%s%n", query);
    return session.run(query).single();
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
