package org.struclus.launcher.commands;

import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import org.neo4j.driver.Result;
import org.neo4j.driver.Session;
import org.neo4j.driver.Value;
import org.struclus.export.MemberCsv;
import org.struclus.launcher.local.LauncherException;

/** Streams the members of a stored clustering from the server into a {@link MemberCsv}. */
final class MemberExport {
  // A clustering of the user's own nodes records what their properties are called.
  private static final String MEMBERS =
      """
      MATCH (root:Clustering {name: $name})-[:HAS_CLUSTER|HAS_NOISE]->(c)
      WITH root, c ORDER BY c.clusterId
      CALL (root, c) {
        MATCH (c)<-[member:IN_CLUSTER]-(m)
        OPTIONAL MATCH (c)-[:HAS_REPRESENTATIVE {rank: member.rank}]->(core)
        RETURN coalesce(m[coalesce(root.`schema.idProperty`, 'id')], elementId(m)) AS id,
          m[coalesce(root.`schema.datasetProperty`, 'dataset')] AS dataset, m.name AS name,
          m[coalesce(root.`schema.smilesProperty`, 'smiles')] AS smiles,
          member.coverage AS coverage, core.smarts AS smarts
        ORDER BY dataset, size(toStringOrNull(id)), id
      }
      RETURN id, dataset, name, smiles, coalesce(c.clusterId, -1) AS clusterId, coverage, smarts
      """;
  private static final String VERSION =
      "OPTIONAL MATCH (root:Clustering {name: $name}) RETURN root.createdAt";
  // The query above knows format versions 1 and 2.
  private static final String NEWER_FORMAT =
      "MATCH (root:Clustering {name: $name}) WHERE root.formatVersion > 2 RETURN 1";

  private MemberExport() {}

  /** Returns the number of molecules written. */
  static long write(Session session, String name, Writer out) throws IOException {
    Map<String, Object> parameters = Map.of("name", name);
    if (session.run(NEWER_FORMAT, parameters).hasNext()) {
      throw new LauncherException("the clustering has a newer format. Install a newer StruClus.");
    }
    Value before = session.run(VERSION, parameters).next().get(0);
    Result rows = session.run(MEMBERS, parameters);
    MemberCsv csv = new MemberCsv(out, rows.keys());
    long count = 0;
    for (; rows.hasNext(); count++) {
      csv.write(rows.next().values().stream().map(Value::asObject).toList());
    }
    csv.flush();
    if (!before.equals(session.run(VERSION, parameters).next().get(0))) {
      throw new LauncherException(
          "The clustering was replaced or dropped during the export. Export it again.");
    }
    return count;
  }
}
