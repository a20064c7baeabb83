package org.struclus.launcher.clustering;

import java.io.PrintWriter;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.neo4j.driver.Driver;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;
import org.neo4j.driver.exceptions.Neo4jException;
import org.struclus.launcher.importing.ImportReport;
import org.struclus.launcher.importing.OnlineImport;
import org.struclus.launcher.importing.WatchedCall;
import org.struclus.launcher.local.LauncherException;
import org.struclus.launcher.local.ProgressBar;

/** Runs {@code struclus.cluster} and {@code struclus.hierarchy} in the server. */
final class DatasetRun {
  private static final Pattern COUNTED = Pattern.compile("(\\d+) of ([1-9]\\d*)");

  private DatasetRun() {}

  static void run(Driver driver, Map<String, Object> config, PrintWriter out, PrintWriter notes) {
    Record row =
        call(
            driver,
            notes,
            "Clustering",
            "CALL struclus.cluster($config)",
            Map.of("config", config));
    for (Value problem : row.get("problems").values()) {
      notes.println(
          ImportReport.printable(
              "Skipped %s: %s"
                  .formatted(problem.get("record").asObject(), problem.get("reason").asString())));
    }
    out.println(
        ClosingLines.found(
            row.get("clusterCount").asLong(),
            row.get("moleculeCount").asLong(),
            row.get("noiseCount").asLong()));
    if (row.get("skipped").asLong() > 0) {
      out.println("Skipped as unreadable: " + row.get("skipped").asLong() + ".");
    }
    out.println(
        "Stored as the clustering '" + ImportReport.printable(row.get("name").asString()) + "'.");
    Record tree =
        call(
            driver,
            notes,
            "Arranging the cores",
            "CALL struclus.hierarchy($name)",
            Map.of("name", row.get("name")));
    out.println(ClosingLines.tree(tree.get("coreCount").asLong(), tree.get("depth").asLong()));
  }

  @SuppressWarnings("try") // progress is only shown
  private static Record call(
      Driver driver, PrintWriter notes, String step, String query, Map<String, Object> parameters) {
    WatchedCall call = new WatchedCall(driver);
    try (ProgressBar progress = ProgressBar.watch(notes, step, () -> parse(call.status()))) {
      return call.run(query, parameters);
    } catch (Neo4jException e) {
      throw new LauncherException(ImportReport.printable(OnlineImport.reason(e)), e);
    }
  }

  static ProgressBar.State parse(String status) {
    Matcher counted = COUNTED.matcher(status);
    return new ProgressBar.State(
        counted.find()
            ? Double.parseDouble(counted.group(1)) / Double.parseDouble(counted.group(2))
            : Double.NaN,
        ImportReport.printable(status));
  }
}
