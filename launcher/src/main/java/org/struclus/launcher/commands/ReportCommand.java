package org.struclus.launcher.commands;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.Driver;
import org.neo4j.driver.Session;
import org.neo4j.driver.exceptions.Neo4jException;
import org.struclus.launcher.importing.ImportReport;
import org.struclus.launcher.importing.OnlineImport;
import org.struclus.launcher.local.LauncherException;
import org.struclus.launcher.local.OutputFile;
import org.struclus.launcher.local.ProgressBar;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of {@code ./struclus report}, and its call of {@code struclus.report}. */
public final class ReportCommand {
  @Mixin ClusteringOption chosen = new ClusteringOption();

  @Option(
      names = "--output",
      paramLabel = "FILE",
      description = "The page to write or replace. Default: NAME-report.html.")
  @Nullable Path output;

  @Mixin PageOptions page = new PageOptions();

  public void check() {
    OutputFile.check(output);
  }

  @SuppressWarnings("try") // progress is only shown
  public void run(Driver driver, PrintWriter out, PrintWriter notes) throws IOException {
    String clustering;
    String html;
    try (Session session = driver.session()) {
      clustering = chosen.resolve(session);
      try (ProgressBar progress =
          ProgressBar.watch(notes, "Drawing", () -> ProgressBar.State.UNKNOWN)) {
        html =
            session
                .run(
                    "CALL struclus.report($name, $config)",
                    Map.of("name", clustering, "config", page.config()))
                .single()
                .get("html")
                .asString();
      }
    } catch (Neo4jException e) {
      throw new LauncherException(ImportReport.printable(OnlineImport.reason(e)), e);
    }
    Path file = output == null ? Path.of(fileName(clustering)) : output;
    Files.writeString(file, html);
    out.println(file.toAbsolutePath());
  }

  /** A clustering's name is any text. The file stays in this folder, under any locale. */
  static String fileName(String clustering) {
    String safe = clustering.replaceAll("[^A-Za-z0-9_-]", "_").replaceFirst("^-", "_");
    String stem = safe.substring(0, Math.min(safe.length(), 100));
    // The hash keeps two names that differ only in what was replaced from sharing a file.
    return stem
        + (stem.equals(clustering) ? "" : "-" + Integer.toHexString(clustering.hashCode()))
        + "-report.html";
  }
}
