package org.struclus.work;

import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/**
 * Runs numbered tasks on an executor that belongs to the caller.
 *
 * <p>The calling thread only waits, so it must not be one of the executor's own. A call returns or
 * throws only after its last task has ended. The executor must run every task that it accepts.
 */
public final class Workers {
  private static final long TURN_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

  private final Executor executor;
  private final int concurrency;
  private final Runnable cancellation;
  private final BooleanSupplier othersWait;
  private final AtomicInteger busy = new AtomicInteger();

  /**
   * Creates workers.
   *
   * @param concurrency the most tasks that run at once
   * @param cancellation called often and from any thread; it stops the work by throwing
   */
  public Workers(Executor executor, int concurrency, Runnable cancellation) {
    this(executor, concurrency, cancellation, () -> false);
  }

  /**
   * Creates workers that take turns with others on a shared executor.
   *
   * @param othersWait whether tasks are queued there. A worker that has had its turn then goes to
   *     the back of the queue, so that a short call does not wait for the end of a long one
   */
  public Workers(
      Executor executor, int concurrency, Runnable cancellation, BooleanSupplier othersWait) {
    if (concurrency < 1) {
      throw new IllegalArgumentException("concurrency must be at least 1, not " + concurrency);
    }
    this.executor = executor;
    this.concurrency = concurrency;
    this.cancellation = cancellation;
    this.othersWait = othersWait;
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
    TaskBatch<S, R> batch = new TaskBatch<>(count, task, cancellation);
    int threads = Math.min(concurrency, count);
    busy.addAndGet(threads);
    for (int started = 0; started < threads; started++) {
      try {
        start(batch, batch.new Shift(newScratch));
      } catch (RuntimeException e) {
        batch.fail(e);
      }
    }
    return batch.await();
  }

  /**
   * Runs tasks from inside a task. The calling worker runs the tasks itself, and is joined by any
   * of the others that are idle or fall idle.
   */
  public <R> List<R> share(int count, IntFunction<R> task) {
    TaskBatch<Workers, R> batch =
        new TaskBatch<>(count, (unused, i) -> task.apply(i), cancellation);
    AtomicBoolean refused = new AtomicBoolean();
    batch.new Shift(() -> this)
        .work(
            () -> {
              if (!refused.get() && batch.hasMore() && claimIdleWorker()) {
                try {
                  start(batch, batch.new Shift(() -> this));
                } catch (RejectedExecutionException e) {
                  refused.set(true);
                }
              }
            },
            () -> false);
    return batch.await();
  }

  /**
   * Runs tasks on the calling thread, which counts as one of the workers. The others join it if the
   * executor takes them and starts them in time, so it never waits for a busy executor.
   */
  public <R> List<R> withHelp(int count, IntFunction<R> task) {
    TaskBatch<Workers, R> batch =
        new TaskBatch<>(count, (unused, i) -> task.apply(i), cancellation);
    try {
      for (int threads = 1; threads < Math.min(concurrency, count); threads++) {
        busy.incrementAndGet();
        start(batch, batch.new Shift(() -> this));
      }
    } catch (RejectedExecutionException noMoreHelp) {
      // The calling thread does the rest.
    }
    batch.new Shift(() -> this).work(() -> {}, () -> false);
    return batch.await();
  }

  private boolean claimIdleWorker() {
    int now = busy.get();
    return now < concurrency && busy.compareAndSet(now, now + 1);
  }

  private void start(TaskBatch<?, ?> batch, TaskBatch<?, ?>.Shift shift) {
    try {
      executor.execute(() -> takeTurn(batch, shift));
    } catch (RuntimeException e) {
      busy.decrementAndGet();
      throw e;
    }
  }

  private void takeTurn(TaskBatch<?, ?> batch, TaskBatch<?, ?>.Shift shift) {
    do {
      long start = System.nanoTime();
      shift.work(
          () -> {}, () -> othersWait.getAsBoolean() && System.nanoTime() - start > TURN_NANOS);
      if (batch.hasMore() && queueAgain(batch, shift)) {
        return;
      }
    } while (batch.hasMore());
    busy.decrementAndGet();
  }

  private boolean queueAgain(TaskBatch<?, ?> batch, TaskBatch<?, ?>.Shift shift) {
    try {
      executor.execute(() -> takeTurn(batch, shift));
      return true;
    } catch (RejectedExecutionException full) {
      return false;
    }
  }
}
