package org.struclus.procedures.runtime;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.neo4j.io.ByteUnit;
import org.neo4j.memory.MemoryLimitExceededException;
import org.neo4j.procedure.memory.ProcedureMemory;
import org.neo4j.procedure.memory.ProcedureMemoryTracker;

/**
 * The heap that one call holds, both in Neo4j's tracker and in the plugin's budget. Only the
 * calling thread may change it, because the tracker is that thread's.
 */
public final class MemoryReservation {
  private static final long RELEASED_AT_ONCE = 1 << 20;

  private final MemoryBudget budget;
  private final ProcedureMemory memory;
  private final AtomicLong held = new AtomicLong();
  private @Nullable ProcedureMemoryTracker tracker;

  /**
   * What memory is needed for, in the words of a refusal.
   *
   * @param purpose such as "Clustering 500 molecules"
   * @param remedy how the caller can need less, such as "select fewer molecules"
   */
  public record Need(long bytes, String purpose, String remedy) {}

  MemoryReservation(MemoryBudget budget, ProcedureMemory memory) {
    this.budget = budget;
    this.memory = memory;
  }

  long bytes() {
    return held.get();
  }

  /** Holds at least so much from now on, or refuses the call. */
  public void atLeast(Need need) {
    long more = need.bytes - held.get();
    if (more > 0) {
      take(more, need);
      try {
        track(more, need);
      } catch (RuntimeException refused) {
        budget.giveBack(more);
        throw refused;
      }
      held.addAndGet(more);
    }
  }

  /** Holds no more than so much from now on. */
  public void atMost(long bytes) {
    long less = held.get() - bytes;
    if (less > 0) {
      held.set(bytes);
      budget.giveBack(less);
      untrack(less);
    }
  }

  /**
   * Runs work that ends in a large transaction, or refuses it if there is no room for that beside
   * what is held. The room stays taken in the budget. Neo4j tracks the transaction by itself.
   */
  public <T> T withRoomFor(Need transaction, Supplier<T> work) {
    Need total = new Need(held.get() + transaction.bytes, transaction.purpose, transaction.remedy);
    take(transaction.bytes, total);
    try {
      track(transaction.bytes, total);
      untrack(transaction.bytes);
      return work.get();
    } finally {
      budget.giveBack(transaction.bytes);
    }
  }

  /** Returns whether {@link #withRoomFor} would admit a transaction now. */
  public boolean hasRoomFor(Need transaction) {
    try {
      return withRoomFor(transaction, () -> true);
    } catch (IllegalStateException refused) {
      return false;
    }
  }

  void release() {
    atMost(0);
    if (tracker != null) {
      tracker.close();
    }
  }

  private void take(long bytes, Need need) {
    if (!budget.tryTake(bytes)) {
      String limit = PluginSettings.MAX_MEMORY.name();
      String capacity = ByteUnit.bytesToString(budget.capacity());
      throw need.bytes > budget.capacity()
          ? refusal(
              need,
              "%s allows %s. Raise server.memory.heap.max_size, which its default follows, or"
                  .formatted(limit, capacity))
          : refusal(
              need,
              "other StruClus calls hold too much of the %s that %s allows. Wait for them, or"
                  .formatted(capacity, limit));
    }
  }

  private void track(long bytes, Need need) {
    try {
      tracker().allocateHeap(bytes);
    } catch (MemoryLimitExceededException full) {
      // Without the cause, because Neo4j shows only the innermost message.
      throw refusal(
          need,
          "Neo4j's memory tracker refuses it (%s). Raise that setting, wait for other transactions, or"
              .formatted(full.getMessage()));
    }
  }

  // With each release the tracker hands only a part of its spare bytes back to other transactions.
  private void untrack(long bytes) {
    for (long left = bytes; left > 0; left -= RELEASED_AT_ONCE) {
      tracker().releaseHeap(Math.min(left, RELEASED_AT_ONCE));
    }
  }

  private ProcedureMemoryTracker tracker() {
    if (tracker == null) {
      tracker = memory.newTracker();
    }
    return tracker;
  }

  private static IllegalStateException refusal(Need need, String obstacle) {
    return new IllegalStateException(
        "%s needs up to %s of heap, and %s %s."
            .formatted(need.purpose, ByteUnit.bytesToString(need.bytes), obstacle, need.remedy));
  }
}
