package org.struclus.procedures.runtime;

import java.util.HashMap;
import java.util.Map;

/** Locks by key. A wait can be cancelled, and a free key takes no memory. */
final class KeyedLocks {
  /** How a lock is held. Holders in different modes exclude each other. */
  enum Mode {
    /** Beside others. It gives way to the other modes, which a stream of readers would keep out. */
    SHARED,
    /** Beside others, and ahead of any that wait to share. */
    JOINT,
    EXCLUSIVE
  }

  private final Map<Object, Mode> modes = new HashMap<>();
  private final Map<Object, Integer> holders = new HashMap<>();
  private final Map<Object, Integer> waitingAhead = new HashMap<>();

  synchronized void acquire(Object key, Mode mode, Runnable cancellation) {
    boolean ahead = mode != Mode.SHARED;
    if (ahead) {
      waitingAhead.merge(key, 1, Integer::sum);
    }
    try {
      CancellableWait.until(
          () -> (ahead || !waitingAhead.containsKey(key)) && tryAcquire(key, mode),
          this,
          cancellation);
    } finally {
      if (ahead) {
        countDown(waitingAhead, key);
      }
    }
  }

  synchronized boolean tryAcquire(Object key, Mode mode) {
    Mode held = modes.putIfAbsent(key, mode);
    if (held != null && (held != mode || mode == Mode.EXCLUSIVE)) {
      return false;
    }
    holders.merge(key, 1, Integer::sum);
    return true;
  }

  synchronized void release(Object key) {
    countDown(holders, key);
    if (!holders.containsKey(key)) {
      modes.remove(key);
    }
    notifyAll();
  }

  private static void countDown(Map<Object, Integer> counts, Object key) {
    counts.computeIfPresent(key, (unused, count) -> count > 1 ? count - 1 : null);
  }
}
