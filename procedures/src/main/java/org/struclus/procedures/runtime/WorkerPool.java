package org.struclus.procedures.runtime;

import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.struclus.work.Workers;

/** The threads, named {@code struclus-N}, that all calls share and take in turns. */
final class WorkerPool {
  private static final int SHUTDOWN_SECONDS = 30;
  private static final String STOPPING = "StruClus has stopped because the server is shutting down";

  private final ThreadPoolExecutor executor;

  WorkerPool(int threads, int calls) {
    // A call queues one task for each thread. As many again may be left by calls that have ended.
    int queued = 2 * threads * calls;
    AtomicInteger started = new AtomicInteger();
    executor =
        new ThreadPoolExecutor(
            threads,
            threads,
            0,
            TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(queued),
            task -> {
              Thread thread = new Thread(task, "struclus-" + started.incrementAndGet());
              thread.setDaemon(true);
              return thread;
            },
            (task, pool) -> {
              throw new RejectedExecutionException(
                  pool.isShutdown()
                      ? STOPPING
                      : "StruClus is busy: its queue is full. Try again when some calls have ended.");
            });
    executor.prestartAllCoreThreads();
  }

  int size() {
    return executor.getCorePoolSize();
  }

  /** Returns workers for one call. A concurrency above the pool's size counts as that size. */
  Workers workers(int concurrency, Runnable cancellation) {
    return new Workers(
        executor,
        Math.min(concurrency, size()),
        cancellation,
        () -> !executor.getQueue().isEmpty());
  }

  /**
   * Returns workers for {@link Workers#withHelp}. Their calls are not counted, so they must not
   * fill the queue, and get no help while it is long.
   */
  Workers helpers(int concurrency, Runnable cancellation) {
    return new Workers(
        task -> {
          if (executor.getQueue().size() >= size()) {
            throw new RejectedExecutionException("the pool is busy");
          }
          executor.execute(task);
        },
        Math.min(concurrency, size()),
        cancellation,
        () -> !executor.getQueue().isEmpty());
  }

  /** Makes every job stop at its next check. */
  void stopAccepting() {
    executor.shutdown();
  }

  boolean isShutDown() {
    return executor.isShutdown();
  }

  // Not shutdownNow: callers wait for their queued tasks, and an interrupt closes the file channel
  // that its thread is using. Tasks see the shutdown at their next check.
  void shutDown() throws InterruptedException {
    stopAccepting();
    executor.awaitTermination(SHUTDOWN_SECONDS, TimeUnit.SECONDS);
  }
}
