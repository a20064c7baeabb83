package org.struclus.procedures.runtime;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The heap that all calls together may reserve. Neo4j's tracker alone would not protect the server:
 * it can be switched off, and in a small heap its default leaves less than Neo4j itself needs.
 */
public final class MemoryBudget {
  private final long capacity;
  private final Set<Loan> loans = new LinkedHashSet<>();
  private long taken;

  MemoryBudget(long capacity) {
    this.capacity = capacity;
  }

  /**
   * Heap for something that can be made again. It is recalled when others need the room, the one
   * unused for longest first.
   */
  public final class Loan implements AutoCloseable {
    private final Runnable onRecall;
    private volatile long lastUse = System.nanoTime();
    private long bytes;
    private boolean closed;

    /** The action lets go of the heap. It runs on the thread that needs it, under no lock. */
    Loan(Runnable onRecall) {
      this.onRecall = onRecall;
    }

    /** Holds exactly so much, or returns false if there is no room or the loan has ended. */
    public boolean resize(long wanted) {
      List<Loan> recalled = new ArrayList<>();
      synchronized (MemoryBudget.this) {
        if (closed || !take(wanted - bytes, this, recalled)) {
          return false;
        }
        bytes = wanted;
        loans.add(this);
      }
      markUsed();
      recalled.forEach(loan -> loan.onRecall.run());
      return true;
    }

    public void markUsed() {
      lastUse = System.nanoTime();
    }

    @Override
    public void close() {
      synchronized (MemoryBudget.this) {
        closed = true;
        taken -= bytes;
        bytes = 0;
        loans.remove(this);
      }
    }
  }

  long capacity() {
    return capacity;
  }

  boolean tryTake(long bytes) {
    List<Loan> recalled = new ArrayList<>();
    boolean granted = take(bytes, null, recalled);
    recalled.forEach(loan -> loan.onRecall.run());
    return granted;
  }

  synchronized void giveBack(long bytes) {
    taken -= bytes;
  }

  // Nothing is recalled for a request that would be refused all the same.
  private synchronized boolean take(long bytes, @Nullable Loan asking, List<Loan> recalled) {
    if (bytes > capacity - taken) {
      List<Loan> others = new ArrayList<>(loans);
      others.remove(asking);
      if (bytes > capacity - taken + others.stream().mapToLong(loan -> loan.bytes).sum()) {
        return false;
      }
      while (bytes > capacity - taken) {
        Loan oldest = Collections.min(others, Comparator.comparingLong(loan -> loan.lastUse));
        others.remove(oldest);
        oldest.close();
        recalled.add(oldest);
      }
    }
    taken += bytes;
    return true;
  }
}
