package org.struclus.launcher.importing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Pattern;
import org.struclus.bulk.BulkFiles;
import org.struclus.files.UnreadableFileException;
import org.struclus.launcher.local.LauncherException;
import org.struclus.launcher.local.ProgressBar;
import org.struclus.launcher.local.TemporaryFolder;
import org.struclus.launcher.neo4j.Checkout;
import org.struclus.launcher.neo4j.Neo4jConf;
import org.struclus.launcher.neo4j.Neo4jProgram;
import org.struclus.launcher.neo4j.Neo4jServer;
import org.struclus.launcher.neo4j.ServerHome;
import org.struclus.records.BadRecordException;
import org.struclus.records.ImportSummary;
import org.struclus.work.Workers;

/**
 * Builds a new store with neo4j-admin. It is built aside and takes its place only when it is
 * complete, so a failure leaves the home's data as it was.
 */
public final class BulkImport {
  private static final String DATABASE = "neo4j";

  private static final List<String> STORE_FOLDERS =
      List.of("data/transactions/" + DATABASE, "data/databases/" + DATABASE);
  private static final List<String> SETTINGS_THAT_MOVE_THE_STORE =
      List.of(
          "server.directories.data",
          "server.directories.transaction.logs.root",
          "initial.dbms.default_database");
  private static final Pattern ADMIN_STAGE = Pattern.compile("(?m)^\\((\\d)/(\\d)\\) (\\D+)");

  private final Checkout checkout;
  private final ServerHome home;
  private final PrintWriter notes;

  public BulkImport(Checkout checkout, ServerHome home, PrintWriter notes) {
    this.checkout = checkout;
    this.home = home;
    this.notes = notes;
  }

  @SuppressWarnings("try") // the lock is only held
  public ImportSummary run(ImportOptions options, boolean overwrite)
      throws IOException, InterruptedException {
    Neo4jConf.requireOurs(home);
    home.create();
    try (FileChannel lock = home.lock()) {
      requireRoom(overwrite);
      checkout.provideNeo4j(notes);
      try (TemporaryFolder scratch = new TemporaryFolder(home.directory().resolve("data"))) {
        BulkFiles.Result files = convert(options, scratch.folder());
        build(files, options.reading.threads(), scratch);
        install(scratch);
        return files.report();
      }
    }
  }

  private void requireRoom(boolean overwrite) throws IOException {
    for (String key : SETTINGS_THAT_MOVE_THE_STORE) {
      if (Neo4jConf.has(home, key)) {
        throw new LauncherException(
            "bulk-import writes the store in its usual place, but %s sets %s. Remove that line, or choose another --home."
                .formatted(home.settingsFile(), key));
      }
    }
    if (!overwrite
        && STORE_FOLDERS.stream().map(home.directory()::resolve).anyMatch(Files::exists)) {
      throw new LauncherException(
          ("%s already has a store, which is left alone. Add to it with the command import, choose"
                  + " a new folder with --home, or delete all its data with --overwrite.")
              .formatted(home.directory()));
    }
    if (new Neo4jServer(checkout, home, notes).running().isPresent()) {
      throw new LauncherException(
          "Neo4j is using the store. First run: " + checkout.commandLine("stop", home));
    }
  }

  @SuppressWarnings("try") // progress is only shown
  private BulkFiles.Result convert(ImportOptions options, Path folder) throws IOException {
    ExecutorService pool = Executors.newFixedThreadPool(options.reading.threads());
    try (LocalInput input = new LocalInput(options.file, options.reading.forReader());
        ProgressBar progress = ProgressBar.watch(notes, "1/3 Reading", input::state)) {
      BulkFiles.Result files =
          BulkFiles.write(
              input,
              options.storing(),
              new Workers(pool, options.reading.threads(), () -> {}),
              folder);
      ImportSummary report = files.report();
      if (report.imported() == 0) {
        throw refusal(
            options,
            report.problems().isEmpty()
                ? "it holds no records"
                : "none of its %d records can be read. The first: %s"
                    .formatted(report.skipped(), report.problems().get(0).reason()));
      }
      return files;
    } catch (UnreadableFileException | BadRecordException e) {
      throw refusal(options, String.valueOf(e.getMessage()));
    } finally {
      pool.shutdown();
    }
  }

  static LauncherException refusal(ImportOptions options, String reason) {
    return new LauncherException(
        ImportReport.printable(
            "Cannot import '" + options.file + "': " + reason + ". Nothing was stored."));
  }

  @SuppressWarnings("try") // progress is only shown
  private void build(BulkFiles.Result files, int threads, TemporaryFolder scratch)
      throws IOException, InterruptedException {
    ServerHome aside = new ServerHome(scratch.folder());
    aside.create();
    Neo4jConf.writeForTools(aside, checkout.neo4j());
    Neo4jProgram neo4j = new Neo4jProgram(checkout, aside);
    List<String> arguments = new ArrayList<>(List.of("database", "import", "full", DATABASE));
    arguments.add("--threads=" + threads);
    arguments.addAll(files.adminOptions());
    try (ProgressBar progress =
        ProgressBar.watch(notes, "2/3 Building the store", () -> stage(aside))) {
      await(neo4j.startTool(Neo4jProgram.ADMIN, arguments), scratch, "neo4j-admin failed");
    }
    try (ProgressBar progress =
        ProgressBar.watch(notes, "3/3 Indexing", () -> ProgressBar.State.UNKNOWN)) {
      // By name, because this process has no Neo4j to link the class with.
      Process finisher =
          neo4j.startTool(
              "org.struclus.procedures.bulk.StoreFinisher",
              List.of(aside.settingsFile().toString(), DATABASE, files.label()));
      await(finisher, scratch, "Neo4j could not index the new store");
    }
  }

  private void await(Process tool, TemporaryFolder scratch, String failure)
      throws IOException, InterruptedException {
    if (scratch.await(tool) != 0) {
      Path log = home.consoleLog().resolveSibling("bulk-import.log");
      Files.copy(
          new ServerHome(scratch.folder()).consoleLog(), log, StandardCopyOption.REPLACE_EXISTING);
      throw LauncherException.quoting(log, failure + ". Nothing was stored.");
    }
  }

  private static ProgressBar.State stage(ServerHome aside) {
    try {
      return ADMIN_STAGE
          .matcher(new String(Files.readAllBytes(aside.consoleLog()), UTF_8))
          .results()
          .reduce((earlier, later) -> later)
          .map(
              stage ->
                  new ProgressBar.State(
                      (Double.parseDouble(stage.group(1)) - 1) / Double.parseDouble(stage.group(2)),
                      stage.group(3).strip()))
          .orElse(ProgressBar.State.UNKNOWN);
    } catch (IOException notWrittenYet) {
      return ProgressBar.State.UNKNOWN;
    }
  }

  private void install(TemporaryFolder scratch) throws IOException {
    Path old = Files.createDirectory(scratch.folder().resolve("old"));
    // Holds off the clean-up after Ctrl-C, which would otherwise leave half of each store.
    synchronized (scratch) {
      for (String folder : STORE_FOLDERS) {
        Path built = scratch.folder().resolve(folder).toRealPath();
        Path place = home.directory().resolve(folder);
        Files.createDirectories(place.getParent());
        if (Files.exists(place, LinkOption.NOFOLLOW_LINKS)) {
          Files.move(place, old.resolve(folder.replace('/', '-')));
        }
        Files.move(built, place);
      }
    }
  }
}
