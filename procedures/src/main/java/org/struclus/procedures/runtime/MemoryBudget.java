package org.struclus.procedures.runtime;

/**
 * The heap that all calls together may reserve. Neo4j's tracker alone would not protect the server:
 * it can be switched off, and in a small heap its default leaves less than Neo4j itself needs.
 */
final class MemoryBudget {
  private final long capacity;
  private long taken;

  MemoryBudget(long capacity) {
    this.capacity = capacity;
  }

  long capacity() {
    return capacity;
  }

  synchronized boolean tryTake(long bytes) {
    if (bytes > capacity - taken) {
      return false;
    }
    taken += bytes;
    return true;
  }

  synchronized void giveBack(long bytes) {
    taken -= bytes;
  }
}
