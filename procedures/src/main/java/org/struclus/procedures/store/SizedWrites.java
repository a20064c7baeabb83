package org.struclus.procedures.store;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Transaction;
import org.struclus.procedures.runtime.Job;

/**
 * Cuts writing into transactions that fit the server's limits on memory. Work is counted in
 * <em>changes</em>: nodes and relationships that are made or deleted. That is an estimate, so a
 * transaction that Neo4j refuses is tried again at half the size.
 */
public final class SizedWrites {
  /** What Neo4j tracks for a change with a few properties, at the peak of its commit. */
  private static final long BYTES_PER_CHANGE = 2_000;

  private final Batches batches;
  private final Job job;

  public SizedWrites(Batches batches) {
    this.batches = batches;
    job = batches.job();
  }

  /** Returns how many changes one transaction should make at most. */
  private int room() {
    return (int) Math.max(1, job.batchBytes() / BYTES_PER_CHANGE);
  }

  /**
   * Writes items in their order, on this thread, each of them whole.
   *
   * @param write runs one transaction on a part of the items
   * @return the result of each transaction
   */
  public <T, R> List<R> inParts(
      List<T> items, ToLongFunction<T> changes, Function<List<T>, R> write) {
    return inParts(items, changes, write, null);
  }

  /**
   * Does the same, and goes on past an item that the database refuses.
   *
   * @param refused makes the result of such an item from the reason
   */
  public <T, R> List<R> inParts(
      List<T> items,
      ToLongFunction<T> changes,
      Function<List<T>, R> write,
      @Nullable BiFunction<T, String, R> refused) {
    List<R> results = new ArrayList<>();
    long most = room();
    long room = most;
    for (int from = 0; from < items.size(); ) {
      long load = changes.applyAsLong(items.get(from));
      int to = from + 1;
      while (to < items.size() && load + changes.applyAsLong(items.get(to)) <= room) {
        load += changes.applyAsLong(items.get(to++));
      }
      List<T> part = items.subList(from, to);
      try {
        results.add(job.admitted(load * BYTES_PER_CHANGE, () -> write.apply(part)));
        room = Math.min(most, 2 * room);
        from = to;
      } catch (RuntimeException failure) {
        boolean full = Refusals.lackedMemory(failure);
        Optional<String> reason = refused == null ? Optional.empty() : Refusals.ofContent(failure);
        if (part.size() > 1 && (full || reason.isPresent())) {
          // A refusal does not name its item, so parts are halved until that stands alone.
          room = load / 2;
          most = full ? room : most;
        } else if (refused != null && reason.isPresent()) {
          results.add(refused.apply(items.get(from++), reason.get()));
        } else {
          throw failure;
        }
      }
    }
    return results;
  }

  /**
   * Repeats a transaction on this thread until it says that nothing is left.
   *
   * @param step makes about as many changes as it is told, and at least one
   */
  public void untilDone(int mostChanges, BiPredicate<Transaction, Integer> step) {
    int room = Math.min(mostChanges, room());
    for (boolean done = false; !done; ) {
      int allowed = room;
      try {
        done =
            job.admitted(
                allowed * BYTES_PER_CHANGE,
                () -> batches.write(transaction -> step.test(transaction, allowed)));
      } catch (RuntimeException failure) {
        if (room == 1 || !Refusals.lackedMemory(failure)) {
          throw failure;
        }
        room /= 2;
      }
    }
  }
}
