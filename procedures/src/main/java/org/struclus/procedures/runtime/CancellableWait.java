package org.struclus.procedures.runtime;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/** Waits on a monitor in short turns, because nobody notifies it of a cancellation. */
final class CancellableWait {
  private static final int POLL_MILLIS = 50;

  private CancellableWait() {}

  /** The caller must hold the monitor. */
  static void until(BooleanSupplier condition, Object monitor, Runnable cancellation) {
    while (!condition.getAsBoolean()) {
      cancellation.run();
      try {
        monitor.wait(POLL_MILLIS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException("the calling thread was interrupted");
      }
    }
  }
}
