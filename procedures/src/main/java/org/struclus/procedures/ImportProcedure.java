package org.struclus.procedures;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.configuration.Config;
import org.neo4j.graphdb.security.URLAccessChecker;
import org.neo4j.kernel.internal.GraphDatabaseAPI;
import org.neo4j.procedure.Context;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;
import org.struclus.files.EntryReader;
import org.struclus.files.UnreadableFileException;
import org.struclus.procedures.importing.DatasetSink;
import org.struclus.procedures.importing.ImportConfig;
import org.struclus.procedures.importing.RowReader;
import org.struclus.procedures.importing.origin.ImportFile;
import org.struclus.procedures.importing.origin.ImportOrigin;
import org.struclus.procedures.importing.origin.ReadProgress;
import org.struclus.procedures.importing.origin.WebFile;
import org.struclus.procedures.runtime.Job;
import org.struclus.procedures.runtime.ProcedureBase;
import org.struclus.procedures.store.Batches;
import org.struclus.procedures.store.catalog.Datasets;
import org.struclus.procedures.store.catalog.HiddenTrees;
import org.struclus.records.BadRecordException;
import org.struclus.records.ImportCounts;
import org.struclus.records.ImportPipeline;
import org.struclus.records.ImportSummary;

/** Brings molecules and plain graphs into the store. */
public final class ImportProcedure extends ProcedureBase {
  private static final String FILE = "struclus.import.file";
  private static final String ROWS = "struclus.import.rows";

  @Context public URLAccessChecker urlChecker;

  /** What an import did. Each record counts as imported, as a duplicate or as skipped. */
  public record Summary(
      String dataset,
      long imported,
      long duplicates,
      long skipped,
      List<Map<String, Object>> problems,
      long millis) {}

  // SCHEMA, because a WRITE procedure may not create the indexes.
  @Procedure(name = FILE, mode = Mode.SCHEMA)
  @Description(
      "Imports a SMILES, CSV, TSV, SD, MOL, Excel or gSpan file, a TUDataset, an archive or a folder, from the import folder or the web.")
  public Stream<Summary> file(
      @Name("url") @Nullable String url,
      @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> config) {
    ImportOrigin origin = locate(url);
    ImportConfig options = ImportConfig.forFile(config, origin.name(), threads());
    return importing(FILE, options, job -> read(origin, options, job));
  }

  @Procedure(name = ROWS, mode = Mode.SCHEMA)
  @Description(
      "Imports a list of maps, each with `smiles` or `molblock`, an `id` and any other properties.")
  public Stream<Summary> rows(
      @Name("rows") @Nullable List<Object> rows,
      @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> config) {
    if (rows == null) {
      throw new IllegalArgumentException("The argument `rows` must be a list of maps, not null.");
    }
    ImportConfig options = ImportConfig.forRows(config, threads());
    return importing(ROWS, options, job -> read(rows, options, job));
  }

  private ImportOrigin locate(@Nullable String url) {
    if (url == null) {
      throw new IllegalArgumentException(
          "The URL is null. Give one such as 'file:///molecules.smi'.");
    }
    Config settings =
        ((GraphDatabaseAPI) database).getDependencyResolver().resolveDependency(Config.class);
    return WebFile.accepts(url)
        ? WebFile.locate(url, settings, urlChecker)
        : ImportFile.locate(url, settings, urlChecker);
  }

  private Stream<Summary> importing(
      String procedure, ImportConfig options, Function<Job, ImportCounts> work) {
    long start = System.nanoTime();
    try (Job job = startWriting(procedure, options.dataset(), options.concurrency())) {
      job.memory().atLeast(DatasetSink.need(job.workers().concurrency()));
      new HiddenTrees(new Batches(job)).clearLeftovers();
      job.progress().phase("importing");
      // Two imports into one dataset would each find an id free, and both store it.
      ImportCounts tally =
          job.exclusively(Datasets.lockOf(options.dataset()), () -> work.apply(job));
      long millis = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
      return Stream.of(row(tally.summary(options.dataset()), millis));
    }
  }

  private static ImportCounts read(ImportOrigin origin, ImportConfig options, Job job) {
    String what = "'" + origin.url() + "'";
    ImportPipeline pipeline = pipeline(options, job);
    ImportCounts tally = pipeline.counts();
    ReadProgress meter = new ReadProgress(job::checkCancelled);
    try (EntryReader reader = origin.open(options.reading(), meter)) {
      pipeline.run(reader, () -> meter.report(job.progress(), tally.records()));
    } catch (UnreadableFileException | BadRecordException e) {
      throw failure(what, String.valueOf(e.getMessage()), tally);
    } catch (IOException e) {
      // The exception itself does not go to the user: it may hold the server's path.
      throw failure(what, origin.explain(e), tally);
    }
    if (tally.records() == 0) {
      throw failure(what, "it holds no records", tally);
    }
    return tally;
  }

  private static ImportCounts read(List<Object> rows, ImportConfig options, Job job) {
    ImportPipeline pipeline = pipeline(options, job);
    ImportCounts tally = pipeline.counts();
    try {
      pipeline.run(
          RowReader.of(rows, options.reading()),
          () ->
              job.progress()
                  .count(
                      tally.records(),
                      rows.size(),
                      "imported " + tally.records() + " of " + rows.size() + " rows"));
    } catch (IOException | BadRecordException e) {
      throw failure("the rows", String.valueOf(e.getMessage()), tally);
    }
    return tally;
  }

  private static ImportPipeline pipeline(ImportConfig options, Job job) {
    return new ImportPipeline(new DatasetSink(job, options), job.workers(), options.failOnError());
  }

  private static Summary row(ImportSummary summary, long millis) {
    List<Map<String, Object>> problems =
        summary.problems().stream()
            .map(it -> Map.<String, Object>of("record", it.record(), "reason", it.reason()))
            .toList();
    return new Summary(
        summary.dataset(),
        summary.imported(),
        summary.duplicates(),
        summary.skipped(),
        problems,
        millis);
  }

  private static IllegalArgumentException failure(String what, String reason, ImportCounts tally) {
    String stored =
        tally.imported() == 0
            ? "Nothing was stored."
            : "Records stored before that: "
                + tally.imported()
                + ". Importing again stores none twice.";
    return new IllegalArgumentException("Cannot import " + what + ": " + reason + ". " + stored);
  }
}
