package org.struclus.procedures.pool;

import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.neo4j.procedure.TerminationGuard;
import org.struclus.work.Workers;

/** The threads, named {@code struclus-N}, that all calls share. Inject it with {@code @Context}. */
public final class WorkerPool {
  // A call queues at most one task for each thread, so this many calls always fit.
  private static final int WAITING_CALLS = 64;
  private static final int SHUTDOWN_SECONDS = 30;
  private static final String STOPPING = "StruClus has stopped because the server is shutting down";

  private final ThreadPoolExecutor executor;

  WorkerPool(int threads) {
    AtomicInteger started = new AtomicInteger();
    executor =
        new ThreadPoolExecutor(
            threads,
            threads,
            0,
            TimeUnit.SECONDS,
            new ArrayBlockingQueue<>(threads * WAITING_CALLS),
            task -> {
              Thread thread = new Thread(task, "struclus-" + started.incrementAndGet());
              thread.setDaemon(true);
              return thread;
            },
            (task, pool) -> {
              throw new RejectedExecutionException(
                  pool.isShutdown()
                      ? STOPPING
                      : "Too many StruClus calls are waiting. Try again when some have ended");
            });
    executor.prestartAllCoreThreads();
  }

  /** Returns the number of threads, which is the default concurrency. */
  public int size() {
    return executor.getCorePoolSize();
  }

  /**
   * Returns workers for one call. They stop when the call is terminated or the server shuts down.
   *
   * @param concurrency the most threads to use; more than the pool has counts as all of them
   */
  public Workers workers(TerminationGuard guard, int concurrency) {
    return new Workers(
        executor,
        Math.min(concurrency, size()),
        () -> {
          if (executor.isShutdown()) {
            throw new CancellationException(STOPPING);
          }
          guard.check();
        });
  }

  // Not shutdownNow: callers wait for their queued tasks, and an interrupt closes the file channel
  // that its thread is using. Tasks see the shutdown at their next check.
  void shutDown() throws InterruptedException {
    executor.shutdown();
    executor.awaitTermination(SHUTDOWN_SECONDS, TimeUnit.SECONDS);
  }
}
