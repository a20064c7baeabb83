package org.struclus.work;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Supplier;

/**
 * Runs numbered tasks on an executor that belongs to the caller.
 *
 * <p>The calling thread only waits, so it must not be one of the executor's own. A call returns or
 * throws only after its last task has ended. The executor must run every task that it accepts.
 */
public final class Workers {
  private final Executor executor;
  private final int concurrency;
  private final Runnable cancellation;

  /**
   * Creates workers.
   *
   * @param concurrency the most tasks that run at once
   * @param cancellation called often and from any thread; it stops the work by throwing
   */
  public Workers(Executor executor, int concurrency, Runnable cancellation) {
    if (concurrency < 1) {
      throw new IllegalArgumentException("concurrency must be at least 1, not " + concurrency);
    }
    this.executor = executor;
    this.concurrency = concurrency;
    this.cancellation = cancellation;
  }

  /** Returns workers that do everything on the calling thread. */
  public static Workers onCallingThread() {
    return new Workers(Runnable::run, 1, () -> {});
  }

  /** One of many tasks, with scratch space that no task running beside it shares. */
  @FunctionalInterface
  public interface Task<S, R> {
    R run(S scratch, int index);
  }

  public int concurrency() {
    return concurrency;
  }

  /** Throws if the work was cancelled. Long tasks call this as they go. */
  public void checkCancelled() {
    cancellation.run();
  }

  /** Runs the tasks 0 to {@code count - 1} and returns their results in that order. */
  public <S, R> List<R> map(int count, Supplier<S> newScratch, Task<S, R> task) {
    AtomicReferenceArray<R> results = new AtomicReferenceArray<>(count);
    AtomicInteger next = new AtomicInteger();
    AtomicReference<Throwable> failure = new AtomicReference<>();
    Semaphore ended = new Semaphore(0);
    Runnable worker =
        () -> {
          try {
            S scratch = newScratch.get();
            for (int i; failure.get() == null && (i = next.getAndIncrement()) < count; ) {
              cancellation.run();
              results.set(i, task.run(scratch, i));
            }
          } catch (Throwable e) {
            failure.compareAndSet(null, e);
          } finally {
            ended.release();
          }
        };
    int started = 0;
    try {
      for (; started < Math.min(concurrency, count); started++) {
        executor.execute(worker);
      }
    } catch (RuntimeException e) {
      failure.compareAndSet(null, e);
    }
    await(ended, started, failure);
    List<R> ordered = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      ordered.add(results.get(i));
    }
    return ordered;
  }

  private static void await(Semaphore ended, int started, AtomicReference<Throwable> failure) {
    try {
      ended.acquire(started);
    } catch (InterruptedException e) {
      failure.compareAndSet(null, new CancellationException("the calling thread was interrupted"));
      ended.acquireUninterruptibly(started);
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
  }
}
