package org.struclus.launcher.commands;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.Record;
import org.neo4j.driver.Result;
import org.neo4j.driver.Session;
import org.neo4j.driver.Value;
import org.struclus.export.ColumnTitles;
import org.struclus.export.MemberRows;
import org.struclus.launcher.local.LauncherException;

/** Streams the members of a stored clustering from the server into {@link MemberRows}. */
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
          member.coverage AS coverage, core.smarts AS smarts,
          [key IN $properties | m[key]] AS own
        ORDER BY dataset, size(toStringOrNull(id)), id
      }
      RETURN id, dataset, name, smiles, coalesce(c.clusterId, -1) AS clusterId, coverage, smarts, own
      """;
  private static final List<String> COLUMNS =
      List.of("id", "dataset", "name", "smiles", "clusterId", "coverage", "smarts");
  private static final String VERSION =
      "OPTIONAL MATCH (root:Clustering {name: $name}) RETURN root.createdAt";
  // The query above knows format versions 1 and 2.
  private static final String NEWER_FORMAT =
      "MATCH (root:Clustering {name: $name}) WHERE root.formatVersion > 2 RETURN 1";

  private MemberExport() {}

  /** Starts a file of some format. */
  interface Opener {
    MemberRows open(List<String> columns) throws IOException;
  }

  /** Returns the number of molecules written. */
  static long write(Session session, String name, List<String> properties, Opener opener)
      throws IOException {
    Map<String, Object> parameters = Map.of("name", name, "properties", properties);
    if (session.run(NEWER_FORMAT, parameters).hasNext()) {
      throw new LauncherException("the clustering has a newer format. Install a newer StruClus.");
    }
    Value before = session.run(VERSION, parameters).next().get(0);
    Result rows = session.run(MEMBERS, parameters);
    MemberRows file = opener.open(ColumnTitles.joined(COLUMNS, properties));
    long count = 0;
    for (; rows.hasNext(); count++) {
      Record row = rows.next();
      List<@Nullable Object> cells = new ArrayList<>();
      COLUMNS.forEach(column -> cells.add(row.get(column).asObject()));
      row.get("own").values().forEach(value -> cells.add(cell(value.asObject())));
      file.write(cells);
    }
    file.flush();
    if (!before.equals(session.run(VERSION, parameters).next().get(0))) {
      throw new LauncherException(
          "The clustering was replaced or dropped during the export. Export it again.");
    }
    return count;
  }

  private static @Nullable Object cell(@Nullable Object value) {
    if (value instanceof List<?> items) {
      return items.stream().map(String::valueOf).collect(Collectors.joining("; "));
    }
    return value instanceof byte[] bytes ? HexFormat.of().formatHex(bytes) : value;
  }
}
