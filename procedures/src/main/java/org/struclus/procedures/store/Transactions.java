package org.struclus.procedures.store;

import java.util.function.Function;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Transaction;
import org.neo4j.kernel.DeadlockDetectedException;

/** Runs work in a transaction of its own. */
public final class Transactions {
  private static final int ATTEMPTS = 8;

  private Transactions() {}

  /** Runs the work and commits it. After a deadlock it runs again, a few times at most. */
  public static <T> T write(GraphDatabaseService database, Function<Transaction, T> work) {
    for (int attempt = 1; ; attempt++) {
      try (Transaction transaction = database.beginTx()) {
        T result = work.apply(transaction);
        transaction.commit();
        return result;
      } catch (RuntimeException e) {
        if (attempt == ATTEMPTS || !isDeadlock(e)) {
          throw e;
        }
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
  private static boolean isDeadlock(Throwable failure) {
    return failure instanceof DeadlockDetectedException
        || (failure.getCause() != null && isDeadlock(failure.getCause()));
  }
}
