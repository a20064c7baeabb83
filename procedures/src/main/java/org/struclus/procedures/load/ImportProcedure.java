package org.struclus.procedures.load;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.configuration.Config;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.security.URLAccessChecker;
import org.neo4j.kernel.internal.GraphDatabaseAPI;
import org.neo4j.procedure.Context;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;
import org.neo4j.procedure.TerminationGuard;
import org.struclus.files.EntryReader;
import org.struclus.files.UnreadableFileException;
import org.struclus.procedures.pool.Caller;
import org.struclus.procedures.pool.WorkerPool;

/** Brings files of molecules or plain graphs into the store. */
public final class ImportProcedure {
  private static final String NAME = "struclus.import.file";

  @Context public GraphDatabaseService database;
  @Context public TerminationGuard guard;
  @Context public URLAccessChecker urlChecker;
  @Context public WorkerPool pool;
  @Context public Caller caller;

  /** What an import did. Each record counts as imported, as a duplicate or as skipped. */
  public record Summary(
      String dataset,
      long imported,
      long duplicates,
      long skipped,
      List<Map<String, Object>> problems,
      long millis) {}

  // SCHEMA, because a WRITE procedure may not create the indexes.
  @Procedure(name = NAME, mode = Mode.SCHEMA)
  @Description("Imports a SMILES file or gSpan text from the import folder.")
  public Stream<Summary> file(
      @Name("url") @Nullable String url,
      @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> config) {
    long start = System.nanoTime();
    Config settings =
        ((GraphDatabaseAPI) database).getDependencyResolver().resolveDependency(Config.class);
    ImportFile file = ImportFile.locate(url, settings, urlChecker);
    ImportConfig options = ImportConfig.of(config, file.stem(), pool.size());
    caller.requireNoUncommittedWrites(NAME);
    Tally tally = new Tally();
    // Two imports into one dataset would each find an id free, and both store it.
    caller.exclusively("import into " + options.dataset(), () -> run(file, options, tally));
    long millis = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
    return Stream.of(tally.summary(options.dataset(), millis));
  }

  private Tally run(ImportFile file, ImportConfig options, Tally tally) {
    try (EntryReader reader = EntryReader.open(file.open(), options.reading())) {
      new Importer(database, pool.workers(guard, options.concurrency()), options, tally)
          .run(reader);
    } catch (UnreadableFileException | Importer.BadRecordException e) {
      throw failure(file, String.valueOf(e.getMessage()), tally);
    } catch (IOException e) {
      // Neither its message nor the exception itself goes to the user: they hold the server's path.
      throw failure(file, "the server cannot read it", tally);
    }
    if (tally.isEmpty()) {
      throw failure(file, "it holds no records", tally);
    }
    return tally;
  }

  private static IllegalArgumentException failure(ImportFile file, String reason, Tally tally) {
    return new IllegalArgumentException(
        "Cannot import '" + file.url() + "': " + reason + ". " + tally.describeStored());
  }
}
