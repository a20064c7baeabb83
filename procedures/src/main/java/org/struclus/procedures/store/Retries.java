package org.struclus.procedures.store;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.kernel.DeadlockDetectedException;

/** Runs a writing transaction again when it has collided with another. */
final class Retries {
  static final int ATTEMPTS = 8;

  private Retries() {}

  /**
   * Runs a transaction again, a few times at most, after a deadlock or after another transaction
   * has deleted something that it was using.
   */
  static <T> T run(Supplier<T> transaction) {
    for (int attempt = 1; ; attempt++) {
      try {
        return transaction.get();
      } catch (RuntimeException e) {
        boolean deadlock = Refusals.cause(e, DeadlockDetectedException.class).isPresent();
        if (!deadlock && Refusals.cause(e, NotFoundException.class).isEmpty()) {
          throw e;
        } else if (attempt == ATTEMPTS) {
          throw new IllegalStateException(
              "StruClus gave up after %d attempts, because other transactions %s. Try again when they have ended."
                  .formatted(
                      ATTEMPTS,
                      deadlock ? "deadlocked with it" : "deleted what it was writing to"));
        }
        // Lets the other transaction finish, instead of meeting it again.
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(1L << attempt));
      }
    }
  }
}
