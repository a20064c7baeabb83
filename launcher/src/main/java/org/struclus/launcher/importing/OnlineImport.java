package org.struclus.launcher.importing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.net.URLEncoder;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.neo4j.driver.Driver;
import org.neo4j.driver.Record;
import org.neo4j.driver.exceptions.Neo4jException;
import org.struclus.files.FileAccess;
import org.struclus.files.UnreadableFileException;
import org.struclus.files.graphs.TuDataset;
import org.struclus.files.opening.LocalFiles;
import org.struclus.launcher.local.LauncherException;
import org.struclus.launcher.local.ProgressBar;
import org.struclus.launcher.local.TemporaryFolder;
import org.struclus.launcher.neo4j.ServerHome;
import org.struclus.records.ImportSummary;

/**
 * Runs {@code struclus.import.file} on any local path. The procedure reads only the import folder,
 * so the file appears there for the time of the call: as a hard link if possible, else as a copy.
 */
public final class OnlineImport {
  private static final String CALL = "CALL struclus.import.file($url, $config)";
  private static final Pattern PERCENT = Pattern.compile("(\\d+)%");
  private static final Pattern RECORDS = Pattern.compile("\\d+ records");
  private static final Pattern FAILURE_WRAPPING =
      Pattern.compile("^Failed to invoke procedure `[^`]*`: Caused by: [\\w.$]+: ");

  private final Driver driver;
  private final ServerHome home;
  private final PrintWriter notes;

  public OnlineImport(Driver driver, ServerHome home, PrintWriter notes) {
    this.driver = driver;
    this.home = home;
    this.notes = notes;
  }

  @SuppressWarnings("try") // progress is only shown
  public void run(ImportOptions options, PrintWriter out) throws IOException {
    Record row;
    try (TemporaryFolder scratch = new TemporaryFolder(home.importFolder())) {
      String tag = String.valueOf(scratch.folder().getFileName());
      String url =
          "file:///" + tag + "/" + URLEncoder.encode(options.name(), UTF_8).replace("+", "%20");
      WatchedCall call = new WatchedCall(driver);
      try (ProgressBar progress =
          ProgressBar.watch(notes, "Importing", () -> parse(call.status()))) {
        stage(options, scratch.folder());
        row = call.run(CALL, Map.of("url", url, "config", options.config()));
      } catch (UnreadableFileException e) {
        throw BulkImport.refusal(options, String.valueOf(e.getMessage()));
      } catch (Neo4jException e) {
        throw new LauncherException(
            ImportReport.printable(reason(e).replace(url, options.file.toString())), e);
      }
    }
    ImportSummary report =
        new ImportSummary(
            row.get("dataset").asString(),
            row.get("imported").asLong(),
            row.get("duplicates").asLong(),
            row.get("skipped").asLong(),
            row.get("problems")
                .asList(
                    p ->
                        new ImportSummary.Problem(
                            p.get("record").asLong(), p.get("reason").asString())));
    ImportReport.print(out, report, row.get("millis").asLong());
  }

  /** Returns a procedure's own message, without what Neo4j puts before it. */
  public static String reason(Neo4jException failure) {
    return FAILURE_WRAPPING.matcher(String.valueOf(failure.getMessage())).replaceFirst("");
  }

  private static void stage(ImportOptions options, Path folder) throws IOException {
    Path target = folder.resolve(options.name());
    if (Files.isDirectory(options.file)) {
      stageFolder(options.file, Files.createDirectory(target));
      return;
    }
    stageFile(options.file, target);
    Optional<String> dataset = TuDataset.nameOf(options.name());
    if (dataset.isPresent()) {
      stageEach(
          options.file.toAbsolutePath().resolveSibling("."),
          name -> name.startsWith(dataset.get() + "_") && !name.equals(options.name()),
          folder);
    }
  }

  private static void stageFolder(Path from, Path to) throws IOException {
    if (TuDataset.isIn(from)) {
      stageEach(from, name -> name.matches("(?is).*\\.txt(\\.gz)?"), to);
      return;
    }
    for (Path file : new LocalFiles(FileAccess.UNRESTRICTED).filesBelow(from)) {
      Files.createDirectories(to.resolve(file).getParent());
      stageFile(from.resolve(file), to.resolve(file));
    }
  }

  private static void stageEach(Path from, Predicate<String> names, Path to) throws IOException {
    try (Stream<Path> files = Files.list(from)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String name = String.valueOf(file.getFileName());
        if (names.test(name)) {
          stageFile(file, to.resolve(name));
        }
      }
    }
  }

  private static void stageFile(Path source, Path target) throws IOException {
    if (!Files.isRegularFile(source) || !link(source, target)) {
      try (InputStream bytes = Files.newInputStream(source)) {
        Files.copy(bytes, target);
      }
    }
  }

  private static boolean link(Path source, Path target) throws IOException {
    try {
      Files.createLink(target, source.toRealPath());
      return true;
    } catch (FileSystemException | UnsupportedOperationException otherDiskOrOwner) {
      return false;
    }
  }

  public static ProgressBar.State parse(String status) {
    Matcher percent = PERCENT.matcher(status);
    Matcher records = RECORDS.matcher(status);
    return new ProgressBar.State(
        percent.find() ? Double.parseDouble(percent.group(1)) / 100 : Double.NaN,
        records.find() ? records.group() : "");
  }
}
