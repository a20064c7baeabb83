package org.struclus.launcher.commands;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.neo4j.driver.Session;
import org.struclus.config.RepeatedValues;
import org.struclus.config.Suggestions;
import org.struclus.launcher.importing.ImportReport;
import org.struclus.launcher.local.LauncherException;
import picocli.CommandLine.Option;

/** Which of the user's own properties an export has. */
final class PropertyOptions {
  private static final String KEYS =
      """
      MATCH (root:Clustering {name: $name})-[:HAS_CLUSTER|HAS_NOISE]->()<-[:IN_CLUSTER]-(m)
      UNWIND keys(m) AS key
      WITH DISTINCT root, key ORDER BY key
      RETURN key, key IN ['name', coalesce(root.`schema.idProperty`, 'id'),
        coalesce(root.`schema.datasetProperty`, 'dataset'),
        coalesce(root.`schema.smilesProperty`, 'smiles')] AS exportedAnyway
      """;

  @Option(
      names = "--property",
      paramLabel = "NAME",
      description = "Add a property of the molecules. May be repeated.")
  List<String> named = new ArrayList<>();

  @Option(names = "--all-properties", description = "Add all their properties.")
  boolean all;

  /**
   * Returns the properties to add, each with the list of its repeats, or refuses an unknown one.
   */
  List<String> resolve(Session session, String clustering) {
    if (!all && named.isEmpty()) {
      return List.of();
    }
    Map<String, Boolean> stored = new LinkedHashMap<>();
    session
        .run(KEYS, Map.of("name", clustering))
        .forEachRemaining(row -> stored.put(row.get(0).asString(), row.get(1).asBoolean()));
    Set<String> chosen = new LinkedHashSet<>();
    for (String name : named) {
      if (!stored.containsKey(name)) {
        throw new LauncherException(
            ImportReport.printable(
                "no member has the property '%s'. %s"
                    .formatted(name, Suggestions.among("properties", name, stored.keySet()))));
      }
      chosen.addAll(List.of(name, name + RepeatedValues.SUFFIX));
    }
    if (all) {
      chosen.addAll(stored.keySet());
    }
    return chosen.stream().filter(key -> !stored.getOrDefault(key, true)).toList();
  }
}
