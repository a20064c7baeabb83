package org.struclus.procedures.pool;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;

/** Shared and exclusive locks by key. A wait can be cancelled, and a free key takes no memory. */
final class Locks {
  private static final int EXCLUSIVE = -1;
  private static final int POLL_MILLIS = 50;

  // The number of sharers, or EXCLUSIVE.
  private final Map<Object, Integer> holders = new HashMap<>();
  // Sharers give way to these, or a stream of readers would keep a writer out for ever.
  private final Map<Object, Integer> waitingExclusively = new HashMap<>();

  synchronized void acquireShared(Object key, Runnable cancellation) {
    while (holders.getOrDefault(key, 0) == EXCLUSIVE || waitingExclusively.containsKey(key)) {
      pause(cancellation);
    }
    holders.merge(key, 1, Integer::sum);
  }

  synchronized void acquireExclusive(Object key, Runnable cancellation) {
    waitingExclusively.merge(key, 1, Integer::sum);
    try {
      while (holders.containsKey(key)) {
        pause(cancellation);
      }
      holders.put(key, EXCLUSIVE);
    } finally {
      countDown(waitingExclusively, key);
    }
  }

  synchronized boolean tryExclusive(Object key) {
    return holders.putIfAbsent(key, EXCLUSIVE) == null;
  }

  synchronized void release(Object key) {
    countDown(holders, key);
    notifyAll();
  }

  private static void countDown(Map<Object, Integer> counts, Object key) {
    counts.computeIfPresent(key, (unused, count) -> count > 1 ? count - 1 : null);
  }

  @SuppressWarnings("WaitNotInLoop") // Both callers loop.
  private void pause(Runnable cancellation) {
    cancellation.run();
    try {
      wait(POLL_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the calling thread was interrupted");
    }
  }
}
