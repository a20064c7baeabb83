package org.struclus.procedures.runtime;

import java.time.Duration;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Transaction;
import org.neo4j.procedure.memory.ProcedureMemory;
import org.struclus.work.Workers;

/**
 * The work of one call, with its threads, transactions, memory, locks and progress. All of them end
 * when the calling transaction is terminated.
 */
public final class Job implements AutoCloseable {
  // Far longer than a commit, which is what a call normally waits for.
  private static final long LOCK_HOLDER_PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(10);
  private static final int LONGEST_NAME_IN_LOG = 100;
  private static final String BATCH_OVERDUE =
      "A transaction inside the call took longer than "
          + PluginSettings.BATCH_TIMEOUT.name()
          + " allows. It was probably waiting for another one's locks: see SHOW TRANSACTIONS.";

  private final Caller caller;
  private final PluginServices services;
  private final GraphDatabaseService database;
  private final @Nullable Title title;
  private final Workers workers;
  private final MemoryReservation memory;
  private final JobProgress progress;
  private final long startNanos = System.nanoTime();
  private final AtomicBoolean closed = new AtomicBoolean();

  /**
   * What a listed job is.
   *
   * @param name the clustering or dataset, or null if it concerns no single one
   */
  record Title(String procedure, @Nullable String name, ZonedDateTime startedAt) {
    Title(String procedure, @Nullable String name) {
      this(procedure, name, ZonedDateTime.now(ZoneOffset.UTC));
    }
  }

  /** A row of {@code struclus.listProgress}. */
  public record Row(
      String transactionId,
      String procedure,
      @Nullable String name,
      String phase,
      @Nullable Long done,
      @Nullable Long total,
      String details,
      ZonedDateTime startedAt,
      long elapsedMillis,
      long reservedBytes) {}

  /** Without a title, it is neither listed nor logged. */
  Job(
      Caller caller,
      GraphDatabaseService database,
      ProcedureMemory tracker,
      @Nullable Title title,
      Workers workers) {
    this.caller = caller;
    this.services = caller.services();
    this.database = database;
    this.title = title;
    this.workers = workers;
    memory = new MemoryReservation(services.budget(), tracker);
    progress =
        title == null
            ? new JobProgress(phase -> {}, details -> {})
            : new JobProgress(this::log, caller::showStatus);
  }

  public Workers workers() {
    return workers;
  }

  public MemoryReservation memory() {
    return memory;
  }

  public JobProgress progress() {
    return progress;
  }

  /** Returns the models that are kept for the calling user in this database. */
  public ModelCache.Shelf models() {
    return caller.models();
  }

  /** Throws if the call was terminated or the database is stopping. */
  public void checkCancelled() {
    caller.checkCancelled();
  }

  /** Runs work in a transaction of its own, which has the caller's rights and ends with it. */
  public <T> T inTransaction(Function<Transaction, T> work) {
    return inTransaction(services.batchTimeout(), BATCH_OVERDUE, work);
  }

  /** Does the same under a time limit of its own, past which it fails with the given message. */
  public <T> T inTransaction(Duration limit, String overdue, Function<Transaction, T> work) {
    return inTransactionOf(database, limit, overdue, work);
  }

  /**
   * Reads with all rights, for what all users share. Nothing of it may reach a caller who could not
   * have read it.
   */
  public <T> T readUnrestricted(Function<Transaction, T> work) {
    return inTransactionOf(
        caller.unrestrictedDatabase(), services.batchTimeout(), BATCH_OVERDUE, work);
  }

  private <T> T inTransactionOf(
      GraphDatabaseService source, Duration limit, String overdue, Function<Transaction, T> work) {
    checkCancelled();
    long start = System.nanoTime();
    try (Transaction transaction = source.beginTx(limit.toMillis(), TimeUnit.MILLISECONDS)) {
      return caller.adopting(transaction, work);
    } catch (RuntimeException failure) {
      // Neo4j words the end of a wait for a lock alike, whatever has ended it.
      checkCancelled();
      boolean late = !limit.isZero() && System.nanoTime() - start > limit.toNanos();
      throw late ? new IllegalStateException(overdue) : failure;
    }
  }

  /** Runs the action under the named lock, unless another call in this database holds it. */
  public void ifFree(String lock, Runnable action) {
    Object key = caller.inDatabase(lock);
    if (services.locks().tryAcquire(key, KeyedLocks.Mode.EXCLUSIVE)) {
      try {
        action.run();
      } finally {
        services.locks().release(key);
      }
    }
  }

  /** Waits until no other call in this database holds the named lock, and runs the action. */
  public <T> T exclusively(String lock, Supplier<T> action) {
    return locked(lock, KeyedLocks.Mode.EXCLUSIVE, action);
  }

  /** Runs the action while no call in this database holds the named lock in another way. */
  public <T> T sharing(String lock, Supplier<T> action) {
    return locked(lock, KeyedLocks.Mode.SHARED, action);
  }

  /**
   * Commits while no call is sharing the named lock. Others may do the same beside it. The lock is
   * taken only once the commit has all of Neo4j's, so a wait for one of those holds up no sharer.
   */
  public void commitJointly(String lock, Transaction transaction) {
    Object key = caller.inDatabase(lock);
    AtomicBoolean held = new AtomicBoolean();
    try {
      CommitHook.commit(
          transaction,
          () -> {
            acquire(key, KeyedLocks.Mode.JOINT);
            held.set(true);
          });
    } finally {
      if (held.get()) {
        services.locks().release(key);
      }
    }
  }

  /** Returns the heap that one of this job's writing transactions should keep to. */
  public long batchBytes() {
    return caller.limits().forBatch(workers.concurrency());
  }

  /** Returns the same for a transaction that has no others of this job beside it. */
  public long largestBatchBytes() {
    return caller.limits().forBatch(1);
  }

  /** Runs a writing batch once the batches of all calls leave it so much heap. */
  public <T> T admitted(long bytes, Supplier<T> batch) {
    long capacity = caller.limits().forAllBatches();
    return services.gate().admit(bytes, capacity, this::checkCancelled, batch);
  }

  /** Returns whether the user sees nodes whatever their labels, and so also those without any. */
  public boolean seesAllNodes() {
    return caller.seesAllNodes();
  }

  /** Logs something that went wrong without failing the call. */
  public void warn(String message) {
    services.log().warn("%s: %s", describe(), message);
  }

  @Override
  public void close() {
    if (!closed.getAndSet(true)) {
      if (title != null) {
        services.jobs().remove(this);
        log("ended after " + elapsedMillis() + " ms");
        caller.showStatus("");
      }
      memory.release();
    }
  }

  /** Returns the job's row, if it is listed and belongs to the same user and database. */
  @Nullable Row rowFor(Caller viewer) {
    if (title == null || !caller.isSameAs(viewer)) {
      return null;
    }
    JobProgress.State state = progress.state();
    return new Row(
        caller.transactionId(),
        title.procedure,
        title.name,
        state.phase(),
        state.done(),
        state.total(),
        state.details(),
        title.startedAt,
        elapsedMillis(),
        memory.bytes());
  }

  private <T> T locked(String lock, KeyedLocks.Mode mode, Supplier<T> action) {
    Object key = caller.inDatabase(lock);
    acquire(key, mode);
    try {
      return action.get();
    } finally {
      services.locks().release(key);
    }
  }

  private void acquire(Object key, KeyedLocks.Mode mode) {
    long start = System.nanoTime();
    services.locks().acquire(key, mode, () -> keepWaiting(System.nanoTime() - start));
    progress.waiting(false);
  }

  // Neo4j does not know our locks, so it cannot see a deadlock that goes through one of them.
  private void keepWaiting(long waitedNanos) {
    checkCancelled();
    progress.waiting(true);
    if (waitedNanos > LOCK_HOLDER_PATIENCE_NANOS && caller.holdsLocks()) {
      throw new IllegalStateException(
          "This call waits for another StruClus call, which may be waiting for this transaction's"
              + " locks. Commit first, then make the call in a transaction of its own.");
    }
  }

  private void log(String event) {
    services.log().info("%s: %s", describe(), event);
  }

  private String describe() {
    String what = title == null ? "StruClus" : title.procedure;
    String name = title == null ? null : title.name;
    return what
        + (name == null ? "" : " '" + oneLine(name) + "'")
        + " in "
        + caller.transactionId();
  }

  // A user's name must not be able to forge a line of the log.
  private static String oneLine(String name) {
    return name.substring(0, Math.min(name.length(), LONGEST_NAME_IN_LOG))
        .replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", "?");
  }

  private long elapsedMillis() {
    return TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - startNanos);
  }
}
