package org.struclus.procedures.runtime;

import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Lets the writing batches of all calls begin only while there is heap for them. */
final class BatchGate {
  // Batches that keep their room for so long are waiting for a user's lock, not working. That user
  // may in turn be waiting for this call, which Neo4j could not see.
  private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(10);

  private long taken;
  private long lastChange;

  /** Runs a batch once it fits beside the others, or is alone. */
  <T> T admit(long bytes, long capacity, Runnable cancellation, Supplier<T> batch) {
    take(bytes, capacity, cancellation);
    try {
      return batch.get();
    } finally {
      change(-bytes);
    }
  }

  private synchronized void take(long bytes, long capacity, Runnable cancellation) {
    CancellableWait.until(
        () ->
            taken == 0
                || taken + bytes <= capacity
                || System.nanoTime() - lastChange >= PATIENCE_NANOS,
        this,
        cancellation);
    change(bytes);
  }

  private synchronized void change(long bytes) {
    taken += bytes;
    lastChange = System.nanoTime();
    notifyAll();
  }
}
