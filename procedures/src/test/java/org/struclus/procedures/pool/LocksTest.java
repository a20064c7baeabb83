package org.struclus.procedures.pool;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

class LocksTest {
  private final Locks locks = new Locks();

  @Test
  void aWriterWaitsForTheLastSharer() {
    locks.acquire("a", Locks.Mode.SHARED, LocksTest::giveUp);
    locks.acquire("a", Locks.Mode.SHARED, LocksTest::giveUp);
    locks.release("a");
    assertThatThrownBy(() -> locks.acquire("a", Locks.Mode.EXCLUSIVE, LocksTest::giveUp))
        .isInstanceOf(CancellationException.class);
    locks.release("a");
    assertThat(locks.tryAcquire("a", Locks.Mode.EXCLUSIVE)).isTrue();
  }

  @Test
  void aWriterExcludesEveryoneFromItsOwnKeyOnly() {
    locks.acquire("a", Locks.Mode.EXCLUSIVE, LocksTest::giveUp);
    assertThatThrownBy(() -> locks.acquire("a", Locks.Mode.SHARED, LocksTest::giveUp))
        .isInstanceOf(CancellationException.class);
    assertThatThrownBy(() -> locks.acquire("a", Locks.Mode.EXCLUSIVE, LocksTest::giveUp))
        .isInstanceOf(CancellationException.class);
    assertThat(locks.tryAcquire("a", Locks.Mode.EXCLUSIVE)).isFalse();
    assertThat(locks.tryAcquire("b", Locks.Mode.EXCLUSIVE)).isTrue();
    locks.release("a");
    locks.acquire("a", Locks.Mode.SHARED, LocksTest::giveUp);
    assertThat(locks.tryAcquire("a", Locks.Mode.EXCLUSIVE)).isFalse();
  }

  private static void giveUp() {
    throw new CancellationException();
  }
}
