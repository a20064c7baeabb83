package org.struclus.procedures.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

class KeyedLocksTest {
  private final KeyedLocks locks = new KeyedLocks();

  @Test
  void aWriterWaitsForTheLastSharer() {
    locks.acquire("a", KeyedLocks.Mode.SHARED, KeyedLocksTest::giveUp);
    locks.acquire("a", KeyedLocks.Mode.SHARED, KeyedLocksTest::giveUp);
    locks.release("a");
    assertThatThrownBy(() -> locks.acquire("a", KeyedLocks.Mode.EXCLUSIVE, KeyedLocksTest::giveUp))
        .isInstanceOf(CancellationException.class);
    locks.release("a");
    assertThat(locks.tryAcquire("a", KeyedLocks.Mode.EXCLUSIVE)).isTrue();
  }

  @Test
  void aWriterExcludesEveryoneFromItsOwnKeyOnly() {
    locks.acquire("a", KeyedLocks.Mode.EXCLUSIVE, KeyedLocksTest::giveUp);
    assertThatThrownBy(() -> locks.acquire("a", KeyedLocks.Mode.SHARED, KeyedLocksTest::giveUp))
        .isInstanceOf(CancellationException.class);
    assertThatThrownBy(() -> locks.acquire("a", KeyedLocks.Mode.EXCLUSIVE, KeyedLocksTest::giveUp))
        .isInstanceOf(CancellationException.class);
    assertThat(locks.tryAcquire("a", KeyedLocks.Mode.EXCLUSIVE)).isFalse();
    assertThat(locks.tryAcquire("b", KeyedLocks.Mode.EXCLUSIVE)).isTrue();
    locks.release("a");
    locks.acquire("a", KeyedLocks.Mode.SHARED, KeyedLocksTest::giveUp);
    assertThat(locks.tryAcquire("a", KeyedLocks.Mode.EXCLUSIVE)).isFalse();
  }

  private static void giveUp() {
    throw new CancellationException();
  }
}
