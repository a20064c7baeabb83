package org.struclus.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class WorkersTest {
  private final ExecutorService pool = Executors.newFixedThreadPool(8);
  private final Workers workers = new Workers(pool, 3, () -> {});

  @AfterEach
  void stopPool() {
    pool.shutdown();
  }

  @Test
  void returnsResultsInOrderFromAtMostItsConcurrency() {
    Set<Thread> threads = ConcurrentHashMap.newKeySet();

    assertThat(
            workers.map(
                500,
                Thread::currentThread,
                (thread, i) -> {
                  threads.add(thread);
                  return i;
                }))
        .isEqualTo(IntStream.range(0, 500).boxed().toList());
    assertThat(threads).hasSizeBetween(1, 3).doesNotContain(Thread.currentThread());
  }

  @Test
  void idleWorkersJoinATaskThatSharesItsWork() {
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    // The sharing worker calls in one other before each task of its own.
    IntFunction<Integer> meet =
        i -> {
          threads.add(Thread.currentThread());
          for (int waited = 0; threads.size() < 2 && waited < 10_000; waited++) {
            LockSupport.parkNanos(1_000_000);
          }
          return i;
        };

    assertThat(workers.map(1, Object::new, (scratch, i) -> workers.share(50, meet)))
        .containsExactly(IntStream.range(0, 50).boxed().toList());
    assertThat(threads).hasSizeBetween(2, 3);
  }

  @Test
  void workWithHelpEndsWhetherTheExecutorHelpsStallsOrRefuses() {
    Executor refusing =
        task -> {
          throw new RejectedExecutionException();
        };

    for (Executor executor : List.<Executor>of(pool, task -> {}, refusing)) {
      assertThat(new Workers(executor, 3, () -> {}).withHelp(50, i -> i))
          .isEqualTo(IntStream.range(0, 50).boxed().toList());
    }
  }

  @Test
  void sharedWorkEndsThoughNoOtherThreadEverStarts() {
    List<Runnable> neverRun = new ArrayList<>();
    Workers queued = new Workers(neverRun::add, 4, () -> {});
    Workers refused =
        new Workers(
            task -> {
              throw new RejectedExecutionException();
            },
            4,
            () -> {});

    assertThat(queued.share(3, i -> i)).containsExactly(0, 1, 2);
    assertThat(neverRun).isNotEmpty();
    assertThat(refused.share(3, i -> i)).containsExactly(0, 1, 2);
  }

  @Test
  @Timeout(60)
  void aLongCallMakesWayForAShortOneAndKeepsItsScratch() throws Exception {
    BlockingQueue<Runnable> queue = new LinkedBlockingQueue<>();
    ExecutorService one = new ThreadPoolExecutor(1, 1, 0, TimeUnit.SECONDS, queue);
    CountDownLatch begun = new CountDownLatch(1);
    AtomicBoolean served = new AtomicBoolean();
    Workers.Task<Object, Object> slowUntilServed =
        (scratch, i) -> {
          begun.countDown();
          LockSupport.parkNanos(served.get() ? 0 : 10_000_000);
          return scratch;
        };
    Future<List<Object>> longCall =
        pool.submit(
            () ->
                new Workers(one, 1, () -> {}, () -> !queue.isEmpty())
                    .map(100_000, Object::new, slowUntilServed));
    begun.await();

    new Workers(one, 1, () -> {}).map(1, Object::new, (scratch, i) -> served.getAndSet(true));

    assertThat(Set.copyOf(longCall.get())).hasSize(1);
    one.shutdown();
  }

  @Test
  @Timeout(60)
  void aCallIsCancelledThoughNoneOfItsTasksHasStarted() {
    RuntimeException cancelled = new RuntimeException();
    Workers queued =
        new Workers(
            task -> {},
            2,
            () -> {
              throw cancelled;
            });

    assertThatThrownBy(() -> queued.map(3, Object::new, (scratch, i) -> i)).isSameAs(cancelled);
  }

  @Test
  void aFailureIsThrownOnlyAfterTheOtherTasksHaveEnded() {
    AtomicInteger running = new AtomicInteger();

    assertThatThrownBy(
            () ->
                workers.map(
                    500,
                    Object::new,
                    (scratch, i) -> {
                      if (i == 2) {
                        throw new IllegalStateException("task 2");
                      }
                      running.incrementAndGet();
                      LockSupport.parkNanos(50_000_000);
                      return running.decrementAndGet();
                    }))
        .hasMessage("task 2");
    assertThat(running).hasValue(0);
  }
}
