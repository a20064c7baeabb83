package org.struclus.procedures;

import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Transaction;
import org.neo4j.logging.Log;
import org.neo4j.procedure.Context;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;
import org.neo4j.procedure.StatusDetailsAccessor;
import org.neo4j.procedure.TerminationGuard;
import org.struclus.procedures.config.ClusterConfig;
import org.struclus.procedures.input.Census;
import org.struclus.procedures.pool.Caller;
import org.struclus.procedures.pool.WorkerPool;
import org.struclus.procedures.store.Batches;
import org.struclus.procedures.store.Catalog;
import org.struclus.work.Workers;

/** The procedures that cluster. */
public final class ClusterProcedures {
  @Context public GraphDatabaseService database;
  @Context public Transaction transaction;
  @Context public TerminationGuard guard;
  @Context public StatusDetailsAccessor status;
  @Context public Log log;
  @Context public WorkerPool pool;
  @Context public Caller caller;

  @Procedure(name = "struclus.cluster", mode = Mode.WRITE)
  @Description(
      "Clusters molecules by their substructures, and stores the clusters with their representatives under a name.")
  public Stream<SummaryRow> cluster(
      @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> map) {
    ClusterConfig config = ClusterConfig.of(map, pool.size());
    caller.requireNoUncommittedWrites("struclus.cluster");
    ClusterRun run = run(config);
    status.setStatusDetails("writing");
    Batches batches = new Batches(database, pool.workers(guard, config.concurrency()));
    return Stream.of(run.write(new Catalog(caller, batches), batches));
  }

  @Procedure(name = "struclus.cluster.stats", mode = Mode.READ)
  @Description("Clusters molecules by their substructures and returns a summary. Writes nothing.")
  public Stream<SummaryRow> stats(
      @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> map) {
    return Stream.of(run(ClusterConfig.of(map, pool.size())).summary());
  }

  @Procedure(name = "struclus.cluster.stream", mode = Mode.READ)
  @Description(
      "Clusters molecules by their substructures and returns a row for each. Writes nothing.")
  public Stream<MemberRow> stream(
      @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> map) {
    ClusterRun run = run(ClusterConfig.of(map, pool.size()));
    if (!run.problems().isEmpty()) {
      log.warn(
          "struclus.cluster.stream skipped %d unreadable records. struclus.cluster.stats lists them.",
          run.problems().size());
    }
    return run.members(transaction);
  }

  @Procedure(name = "struclus.cluster.estimate", mode = Mode.READ)
  @Description("Estimates the heap that clustering with this configuration needs. Runs nothing.")
  public Stream<EstimateRow> estimate(
      @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> map) {
    ClusterConfig config = ClusterConfig.of(map, pool.size());
    Census census = Census.take(reading(pool.workers(guard, config.concurrency())), config);
    MemoryModel memory =
        new MemoryModel(census, config.parameters().preset(), config.concurrency());
    return Stream.of(EstimateRow.of(census.count(), memory));
  }

  private ClusterRun run(ClusterConfig config) {
    Workers workers = pool.workers(guard, config.concurrency());
    return new ClusterRun(config, reading(workers), workers, status::setStatusDetails);
  }

  private Batches reading(Workers workers) {
    Batches batches = new Batches(database, workers);
    return caller.hasUncommittedWrites() ? batches.readingIn(transaction) : batches;
  }
}
