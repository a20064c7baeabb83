package org.struclus.procedures.pool;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

class LocksTest {
  private final Locks locks = new Locks();

  @Test
  void aWriterWaitsForTheLastSharer() {
    locks.acquireShared("a", LocksTest::giveUp);
    locks.acquireShared("a", LocksTest::giveUp);
    locks.release("a");
    assertThatThrownBy(() -> locks.acquireExclusive("a", LocksTest::giveUp))
        .isInstanceOf(CancellationException.class);
    locks.release("a");
    assertThat(locks.tryExclusive("a")).isTrue();
  }

  @Test
  void aWriterExcludesEveryoneFromItsOwnKeyOnly() {
    locks.acquireExclusive("a", LocksTest::giveUp);
    assertThatThrownBy(() -> locks.acquireShared("a", LocksTest::giveUp))
        .isInstanceOf(CancellationException.class);
    assertThatThrownBy(() -> locks.acquireExclusive("a", LocksTest::giveUp))
        .isInstanceOf(CancellationException.class);
    assertThat(locks.tryExclusive("a")).isFalse();
    assertThat(locks.tryExclusive("b")).isTrue();
    locks.release("a");
    locks.acquireShared("a", LocksTest::giveUp);
    assertThat(locks.tryExclusive("a")).isFalse();
  }

  private static void giveUp() {
    throw new CancellationException();
  }
}
