package org.struclus.launcher.clustering;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.struclus.activity.Assay;
import org.struclus.activity.ClusterActivity;
import org.struclus.cluster.Clustering;
import org.struclus.cluster.StruClus;
import org.struclus.export.ClusterTable;
import org.struclus.export.InputColumns;
import org.struclus.export.MemberTable;
import org.struclus.files.UnreadableFileException;
import org.struclus.files.config.ReadConfig;
import org.struclus.graph.LabelledGraph;
import org.struclus.hierarchy.Hierarchy;
import org.struclus.labelling.MoleculeLabelling;
import org.struclus.launcher.importing.ImportReport;
import org.struclus.launcher.importing.LocalInput;
import org.struclus.launcher.importing.ReadingOptions;
import org.struclus.launcher.local.LauncherException;
import org.struclus.launcher.local.ProgressBar;
import org.struclus.records.BadRecordException;
import org.struclus.records.ImportSummary;
import org.struclus.report.InMemorySource;
import org.struclus.report.ReportPage;
import org.struclus.report.ReportPlan;
import org.struclus.report.ReportSource;
import org.struclus.report.RunFacts;
import org.struclus.work.Workers;

/** From a file to a page and two tables, with the plugin's code and without its server. */
@SuppressWarnings("try") // progress is only shown
final class FileRun {
  private final Path file;
  private final ReadingOptions reading;
  private final RunSettings settings;
  private final String name;
  private final PrintWriter notes;

  FileRun(Path file, ReadingOptions reading, RunSettings settings, String name, PrintWriter notes) {
    this.file = file;
    this.reading = reading;
    this.settings = settings;
    this.name = name;
    this.notes = notes;
  }

  void writeTo(ResultFolder folder, PrintWriter out) throws IOException {
    ExecutorService pool = Executors.newFixedThreadPool(settings.threads());
    try (HeapGuard heap = new HeapGuard()) {
      run(new Workers(pool, settings.threads(), heap::check), folder, out);
    } catch (OutOfMemoryError e) {
      throw HeapGuard.refusal();
    } finally {
      pool.shutdown();
    }
  }

  private void run(Workers workers, ResultFolder folder, PrintWriter out) throws IOException {
    MoleculeIntake input = new MoleculeIntake(settings.method(), workers);
    ImportSummary read = read(input);
    long skipped = read.skipped() + input.unprepared.size();
    FileActivity activity = checkedActivity(input.molecules);

    Clustering clustering = cluster(input.graphs, workers);
    Hierarchy hierarchy = hierarchy(input.graphs, clustering, workers);
    // This makes room for the tables and the page.
    input.graphs.clear();

    ReportPlan plan =
        plan(
            new InMemorySource(facts(clustering, skipped), clustering, hierarchy, input.molecules));
    List<ClusterActivity<String>> ranking =
        activity == null ? List.of() : activity.rank(clustering);
    ResultLines.Tables tables;
    try (SideStep<String> page =
        new SideStep<>(() -> new ReportPage(plan.read(workers::checkCancelled), workers).html())) {
      tables = tables(clustering, input.molecules, workers);
      try (ProgressBar progress =
          ProgressBar.watch(notes, "5/5 Writing", () -> ProgressBar.State.UNKNOWN)) {
        folder.replace(
            scratch -> {
              writeTables(tables, input.columns, activity, ranking, scratch);
              Files.write(scratch.resolve(ResultFolder.REPORT), page.result().getBytes(UTF_8));
            });
      }
    }

    out.println(ClosingLines.read(input.molecules.size(), read.duplicates(), skipped));
    out.println(
        ClosingLines.found(
            clustering.model().clusters().size(), input.molecules.size(), clustering.noiseCount()));
    if (activity == null) {
      ClosingLines.largest(out, tables.clusters());
    } else {
      ClosingLines.best(out, tables.clusters(), activity.assay(), ranking);
    }
    out.printf(
        "Open %s. Beside it are %s and %s.%n",
        folder.file(ResultFolder.REPORT), ResultFolder.MEMBERS, ResultFolder.CLUSTERS);
  }

  private static void writeTables(
      ResultLines.Tables tables,
      InputColumns columns,
      @Nullable FileActivity activity,
      List<ClusterActivity<String>> ranking,
      Path folder)
      throws IOException {
    try (Writer members = Files.newBufferedWriter(folder.resolve(ResultFolder.MEMBERS));
        Writer clusters = Files.newBufferedWriter(folder.resolve(ResultFolder.CLUSTERS))) {
      MemberTable.write(tables.members(), columns, members);
      if (activity == null) {
        ClusterTable.write(tables.clusters(), clusters);
      } else {
        ClusterTable.write(tables.clusters(), ranking, activity.assay().better(), clusters);
      }
    }
  }

  private ReportPlan plan(ReportSource source) {
    try {
      return new ReportPlan(source, settings.report());
    } catch (IllegalArgumentException unknownCluster) {
      throw LauncherException.usage(String.valueOf(unknownCluster.getMessage()));
    }
  }

  private ImportSummary read(MoleculeIntake input) throws IOException {
    ImportSummary read;
    try (LocalInput records = new LocalInput(file, reading.forReader().keepingCells());
        ProgressBar progress = ProgressBar.watch(notes, "1/5 Reading", records::state)) {
      read = input.read(records, reading.failOnError());
    } catch (UnreadableFileException | BadRecordException e) {
      throw refusal(String.valueOf(e.getMessage()));
    }
    ClosingLines.problems(notes, read, input.unprepared);
    long bad = read.skipped() + input.unprepared.size();
    if (input.molecules.isEmpty()) {
      throw refusal(
          bad == 0 ? "it holds no records" : "none of its " + bad + " records can be read");
    } else if (reading.failOnError() && bad > 0) {
      throw refusal("it has bad records, and --fail-on-error is set");
    }
    return read;
  }

  private @Nullable FileActivity checkedActivity(List<FileMolecule> molecules) {
    Assay assay = settings.report().assay();
    if (assay == null) {
      return null;
    }
    FileActivity activity = new FileActivity(assay, molecules);
    try {
      activity.check("'" + file + "'");
    } catch (IllegalArgumentException e) {
      throw new LauncherException(ImportReport.printable(String.valueOf(e.getMessage())), e);
    }
    return activity;
  }

  private Clustering cluster(List<LabelledGraph> graphs, Workers workers) {
    return inPhases(
        "2/5 Clustering",
        phases -> StruClus.cluster(graphs, settings.method().parameters(), workers, phases));
  }

  private Hierarchy hierarchy(List<LabelledGraph> graphs, Clustering clustering, Workers workers) {
    return inPhases(
        "3/5 Arranging the cores",
        phases ->
            Hierarchy.of(graphs, clustering::assignment, clustering.model(), workers, phases));
  }

  private <T> T inPhases(String step, Function<Consumer<String>, T> work) {
    AtomicReference<ProgressBar.State> state = new AtomicReference<>(ProgressBar.State.UNKNOWN);
    try (ProgressBar progress = ProgressBar.watch(notes, step, () -> requireNonNull(state.get()))) {
      return work.apply(phase -> state.set(new ProgressBar.State(Double.NaN, phase)));
    }
  }

  private ResultLines.Tables tables(
      Clustering clustering, List<FileMolecule> molecules, Workers workers) {
    ResultLines lines =
        new ResultLines(clustering, molecules, settings.method().preparation(), workers);
    try (ProgressBar progress = ProgressBar.watch(notes, "4/5 Finding R-groups", lines::state)) {
      return lines.make();
    }
  }

  private RunFacts facts(Clustering clustering, long skipped) {
    return new RunFacts(
        name,
        ReadConfig.datasetOf(ReadingOptions.nameOf(file)),
        ZonedDateTime.now(ZoneId.systemDefault()),
        clustering.coverage(),
        skipped,
        settings.method().toMap(true),
        new MoleculeLabelling(settings.method().preparation()),
        clustering.model().ringMarks());
  }

  private LauncherException refusal(String reason) {
    return new LauncherException(
        ImportReport.printable(
            "cannot cluster '" + file + "': " + reason + ". Nothing was written."));
  }
}
