package org.struclus.procedures.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.neo4j.kernel.DeadlockDetectedException;

class RetriesTest {
  private final AtomicInteger attempts = new AtomicInteger();

  @Test
  void aLastingDeadlockIsGivenUpOnEvenWhenACommitWrapsIt() {
    assertThatThrownBy(
            () ->
                failWith(
                    new IllegalStateException(DeadlockDetectedException.deadlockDetected("cycle"))))
        .hasMessageContaining("gave up after 8 attempts, because other transactions deadlocked");
    assertThat(attempts).hasValue(8);
  }

  @Test
  void anyOtherFailureIsPassedOnAtOnce() {
    RuntimeException full = new IllegalStateException("the disk is full");
    assertThatThrownBy(() -> failWith(full)).isSameAs(full);
    assertThat(attempts).hasValue(1);
  }

  private Object failWith(RuntimeException failure) {
    return Retries.run(
        () -> {
          attempts.incrementAndGet();
          throw failure;
        });
  }
}
