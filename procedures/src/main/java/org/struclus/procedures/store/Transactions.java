package org.struclus.procedures.store;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Function;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Transaction;
import org.neo4j.kernel.DeadlockDetectedException;

/** Runs work in a transaction of its own. */
public final class Transactions {
  private static final int ATTEMPTS = 8;

  private Transactions() {}

  /**
   * Runs the work and commits it. It runs again, a few times at most, after a deadlock or after
   * another transaction has deleted something that it was using.
   */
  public static <T> T write(GraphDatabaseService database, Function<Transaction, T> work) {
    return write(database, work, Transaction::commit);
  }

  /** Does the same, and leaves it to {@code commit} to commit. */
  static <T> T write(
      GraphDatabaseService database, Function<Transaction, T> work, Consumer<Transaction> commit) {
    for (int attempt = 1; ; attempt++) {
      try (Transaction transaction = database.beginTx()) {
        T result = work.apply(transaction);
        commit.accept(transaction);
        return result;
      } catch (RuntimeException e) {
        if (attempt == ATTEMPTS || !isConflict(e)) {
          throw e;
        }
        // Lets the other transaction finish, instead of meeting it again.
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(1L << attempt));
      }
    }
  }

  /** Runs work that changes nothing. */
  public static <T> T read(GraphDatabaseService database, Function<Transaction, T> work) {
    try (Transaction transaction = database.beginTx()) {
      return work.apply(transaction);
    }
  }

  // A deadlock during commit arrives wrapped.
  private static boolean isConflict(Throwable failure) {
    return failure instanceof DeadlockDetectedException
        || failure instanceof NotFoundException
        || (failure.getCause() != null && isConflict(failure.getCause()));
  }
}
