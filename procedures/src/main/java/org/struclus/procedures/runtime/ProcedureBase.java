package org.struclus.procedures.runtime;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Transaction;
import org.neo4j.procedure.Context;
import org.neo4j.procedure.memory.ProcedureMemory;
import org.struclus.work.Workers;

/** The base of a class of procedures: what Neo4j injects, and the ways to start a {@link Job}. */
public abstract class ProcedureBase {
  /** Its transactions have the caller's rights, within the procedure's mode. */
  @Context public GraphDatabaseService database;

  @Context public Transaction transaction;
  @Context public ProcedureMemory memory;
  @Context public Caller caller;

  /** Returns the number of the pool's threads, which is the default concurrency. */
  protected final int threads() {
    return caller.services().pool().size();
  }

  /** Returns the caller's transaction if it has changes that no other could see. */
  protected final @Nullable Transaction transactionWithChanges() {
    return caller.hasUncommittedWrites() ? transaction : null;
  }

  /** Starts a job that only reads, or refuses it if the server has too many. */
  protected final Job startReading(String procedure, @Nullable String name, int concurrency) {
    // Every worker of the pool might be waiting for this caller's locks.
    return start(procedure, name, caller.holdsLocks() ? ownThread() : pooled(concurrency));
  }

  /** Starts a job that writes, or refuses it if it cannot or if the server has too many. */
  protected final Job startWriting(String procedure, String name, int concurrency) {
    caller.requireAbleToWrite(procedure);
    return start(procedure, name, pooled(concurrency));
  }

  /** Starts work that is too small to hand to the pool, to count or to log. */
  protected final Job startBrief() {
    caller.checkCancelled();
    return new Job(caller, database, memory, null, ownThread());
  }

  /** Returns workers for {@link Workers#withHelp}, which need no job. */
  protected final Workers helpers(int concurrency) {
    return caller.services().pool().helpers(concurrency, caller::checkCancelled);
  }

  /** Returns the calling user's jobs in this database, oldest first. */
  protected final List<Job.Row> jobs() {
    return caller.services().jobs().all().stream()
        .map(job -> job.rowFor(caller))
        .filter(Objects::nonNull)
        .toList();
  }

  /** Returns a string argument, or refuses null. */
  protected static String given(@Nullable String value, String argument) {
    if (value == null) {
      throw new IllegalArgumentException(
          "The argument `" + argument + "` must be a string, not null.");
    }
    return value;
  }

  private Job start(String procedure, @Nullable String name, Workers workers) {
    caller.checkCancelled();
    Job job = new Job(caller, database, memory, new Job.Title(procedure, name), workers);
    caller.services().jobs().admit(job);
    return job;
  }

  private Workers pooled(int concurrency) {
    int affordable = Math.min(concurrency, caller.limits().workers());
    return caller.services().pool().workers(affordable, caller::checkCancelled);
  }

  private Workers ownThread() {
    return new Workers(Runnable::run, 1, caller::checkCancelled);
  }
}
