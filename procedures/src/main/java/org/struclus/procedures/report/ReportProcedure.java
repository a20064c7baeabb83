package org.struclus.procedures.report;

import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Transaction;
import org.neo4j.procedure.Context;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;
import org.neo4j.procedure.StatusDetailsAccessor;
import org.neo4j.procedure.TerminationGuard;
import org.struclus.procedures.pool.Caller;
import org.struclus.procedures.pool.WorkerPool;
import org.struclus.procedures.store.Batches;
import org.struclus.procedures.store.Catalog;
import org.struclus.work.Workers;

/** Turns a stored clustering into one HTML page. */
public final class ReportProcedure {
  @Context public GraphDatabaseService database;
  @Context public Transaction transaction;
  @Context public TerminationGuard guard;
  @Context public StatusDetailsAccessor status;
  @Context public WorkerPool pool;
  @Context public Caller caller;

  /** The result of {@code struclus.report}. */
  public record Row(String html) {}

  @Procedure(name = "struclus.report", mode = Mode.READ)
  @Description("Returns a stored clustering as one self-contained HTML page, with drawings.")
  public Stream<Row> report(
      @Name("name") @Nullable String name,
      @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> map) {
    if (name == null) {
      throw new IllegalArgumentException("The argument `name` must be a string, not null.");
    }
    ReportConfig config = ReportConfig.of(map);
    Workers workers = pool.workers(guard, pool.size());
    Batches own = new Batches(database, workers);
    Batches batches = caller.hasUncommittedWrites() ? own.readingIn(transaction) : own;
    status.setStatusDetails("reading");
    Contents contents =
        new Catalog(caller, batches)
            .reading(tx -> ContentsReader.read(Catalog.get(tx, name), config, batches));
    // Drawing takes longest, and outside the reading it holds up no writer.
    status.setStatusDetails("drawing");
    return Stream.of(new Row(new Page(contents, workers).html()));
  }
}
