package org.struclus.launcher.clustering;

import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/**
 * A step that a thread of its own leads while the caller leads another. Where one of them has
 * nothing for the workers, the other keeps them busy. Closing it gives the step up.
 */
final class SideStep<T> implements AutoCloseable {
  private final FutureTask<T> task;

  SideStep(Callable<T> step) {
    task = new FutureTask<>(step);
    Thread leader = new Thread(task, "struclus-side-step");
    leader.setDaemon(true);
    leader.start();
  }

  /** Waits for the result, or throws what the step threw. */
  T result() {
    try {
      return task.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the calling thread was interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException own ? own : new IllegalStateException(e);
    }
  }

  @Override
  public void close() {
    task.cancel(true);
  }
}
