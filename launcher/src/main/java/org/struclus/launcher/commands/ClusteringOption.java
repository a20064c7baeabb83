package org.struclus.launcher.commands;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.Session;
import org.struclus.launcher.importing.ImportReport;
import org.struclus.launcher.local.LauncherException;
import picocli.CommandLine.Option;

/** Which stored clustering a command works on. */
final class ClusteringOption {
  @Option(names = "--name", description = "The clustering. Default: the only one.")
  @Nullable String name;

  /** Returns the name of a clustering that exists, or throws an error that lists them. */
  String resolve(Session session) {
    List<String> names =
        session.run("CALL struclus.list() YIELD name").list(row -> row.get(0).asString());
    if (name != null && names.contains(name)) {
      return name;
    }
    if (name == null && names.size() == 1) {
      return names.get(0);
    }
    if (names.isEmpty()) {
      throw new LauncherException(
          "there is no clustering yet. Make one with struclus.cluster, or run the demo.");
    }
    throw new LauncherException(
        (name == null
                ? ""
                : "there is no clustering named '" + ImportReport.printable(name) + "'; ")
            + "choose a clustering with --name:\n  "
            + String.join("\n  ", names.stream().map(ImportReport::printable).toList()));
  }
}
