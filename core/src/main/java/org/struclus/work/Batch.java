package org.struclus.work;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Supplier;

/**
 * Numbered tasks that any number of threads take in turn. Its owner waits for the tasks and not for
 * the threads, so a thread that never gets to start holds nobody up.
 */
final class Batch<S, R> {
  private final int count;
  private final Workers.Task<S, R> task;
  private final Runnable cancellation;
  private final AtomicReferenceArray<R> results;
  private final AtomicInteger next = new AtomicInteger();
  private final AtomicReference<Throwable> failure = new AtomicReference<>();
  // One permit for each task that has ended or will never run.
  private final Semaphore settled = new Semaphore(0);

  Batch(int count, Workers.Task<S, R> task, Runnable cancellation) {
    this.count = count;
    this.task = task;
    this.cancellation = cancellation;
    results = new AtomicReferenceArray<>(count);
  }

  boolean hasMore() {
    return next.get() < count;
  }

  /** Runs tasks until none is left. It never throws. */
  void work(Supplier<S> newScratch, Runnable beforeEach) {
    int taken = 0;
    try {
      S scratch = null;
      for (int i; (i = next.getAndIncrement()) < count; ) {
        taken++;
        cancellation.run();
        beforeEach.run();
        scratch = scratch == null ? newScratch.get() : scratch;
        results.set(i, task.run(scratch, i));
      }
    } catch (Throwable e) {
      fail(e);
    } finally {
      settled.release(taken);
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
      settled.acquire(count);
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
}
