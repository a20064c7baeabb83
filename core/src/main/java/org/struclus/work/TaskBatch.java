package org.struclus.work;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Numbered tasks that any number of threads take in turn. Its owner waits for the tasks and not for
 * the threads, so a thread that never gets to start holds nobody up.
 */
final class TaskBatch<S, R> {
  private static final int POLL_MILLIS = 50;

  private final int count;
  private final Workers.Task<S, R> task;
  private final Runnable cancellation;
  private final AtomicReferenceArray<R> results;
  private final AtomicInteger next = new AtomicInteger();
  private final AtomicReference<Throwable> failure = new AtomicReference<>();
  // One permit for each task that has ended or will never run.
  private final Semaphore settled = new Semaphore(0);

  TaskBatch(int count, Workers.Task<S, R> task, Runnable cancellation) {
    this.count = count;
    this.task = task;
    this.cancellation = cancellation;
    results = new AtomicReferenceArray<>(count);
  }

  boolean hasMore() {
    return next.get() < count;
  }

  /** One worker's part in the batch, which it may break off and take up again on another thread. */
  final class Shift {
    private final Supplier<S> newScratch;
    private @Nullable S scratch;

    Shift(Supplier<S> newScratch) {
      this.newScratch = newScratch;
    }

    /**
     * Runs tasks until none is left, or until it is told to pause. It never throws.
     *
     * @param pause is asked after each task
     */
    void work(Runnable beforeEach, BooleanSupplier pause) {
      int taken = 0;
      try {
        for (int i; (i = next.getAndIncrement()) < count; ) {
          taken++;
          cancellation.run();
          beforeEach.run();
          scratch = scratch == null ? newScratch.get() : scratch;
          results.set(i, task.run(scratch, i));
          if (pause.getAsBoolean()) {
            return;
          }
        }
      } catch (Throwable e) {
        fail(e);
      } finally {
        settled.release(taken);
      }
    }
  }

  /** Lets no more tasks start. */
  void fail(Throwable cause) {
    failure.compareAndSet(null, cause);
    settled.release(Math.max(0, count - next.getAndSet(count)));
  }

  /** Waits until the last task has ended, and returns the results or throws the first failure. */
  List<R> await() {
    try {
      // Tasks notice a cancellation only once they run, and other callers may have all the threads.
      while (!settled.tryAcquire(count, POLL_MILLIS, TimeUnit.MILLISECONDS)) {
        failIfCancelled();
      }
    } catch (InterruptedException e) {
      fail(new CancellationException("the calling thread was interrupted"));
      settled.acquireUninterruptibly(count);
      Thread.currentThread().interrupt();
    }
    Throwable cause = failure.get();
    if (cause instanceof RuntimeException unchecked) {
      throw unchecked;
    } else if (cause instanceof Error error) {
      throw error;
    } else if (cause != null) {
      throw new IllegalStateException(cause);
    }
    List<R> ordered = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      ordered.add(results.get(i));
    }
    return ordered;
  }

  private void failIfCancelled() {
    try {
      cancellation.run();
    } catch (RuntimeException cancelled) {
      fail(cancelled);
    }
  }
}
