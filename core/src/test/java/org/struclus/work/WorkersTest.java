package org.struclus.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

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
