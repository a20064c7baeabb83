package org.struclus.procedures.store;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Transaction;
import org.struclus.procedures.runtime.Job;

/** Spreads work on a list over the workers, with one transaction for each batch of it. */
public final class Batches {
  private final Job job;
  private final @Nullable Transaction readingIn;

  public Batches(Job job) {
    this(job, null);
  }

  /**
   * Creates batches that read in the caller's transaction, if one is given, and so see its changes.
   * The job must then work on the calling thread.
   */
  public Batches(Job job, @Nullable Transaction readingIn) {
    this.job = job;
    this.readingIn = readingIn;
  }

  public Job job() {
    return job;
  }

  /** Throws if the call was terminated. */
  public void checkCancelled() {
    job.checkCancelled();
  }

  /** Reads in one transaction, on this thread. */
  public <R> R read(Function<Transaction, R> work) {
    return readingIn == null ? job.inTransaction(work) : work.apply(readingIn);
  }

  /** Writes in one transaction, on this thread. The work may run more than once. */
  public <R> R write(Function<Transaction, R> work) {
    return write(work, Transaction::commit);
  }

  /** Does the same, and leaves it to {@code commit} to commit. */
  public <R> R write(Function<Transaction, R> work, Consumer<Transaction> commit) {
    return Retries.run(
        () ->
            job.inTransaction(
                transaction -> {
                  R result = work.apply(transaction);
                  commit.accept(transaction);
                  return result;
                }));
  }

  /** Maps each batch of the items, in parallel. */
  public <T, R> List<R> readBatches(
      List<T> items, int batchSize, BiFunction<Transaction, List<T>, R> work) {
    return inBatches(items, batchSize, batch -> read(tx -> work.apply(tx, batch)));
  }

  /**
   * Maps each item, in parallel, and commits and counts batch by batch. A batch may run more than
   * once.
   *
   * @param changes what an item costs, as {@link SizedWrites} counts it
   * @param member the node of the user's that an item links to
   */
  public <T, R> List<R> writeEach(
      List<T> items,
      int batchSize,
      ToLongFunction<T> changes,
      Function<T, Member> member,
      BiFunction<Transaction, T, R> work) {
    List<R> results = new ArrayList<>(items.size());
    SizedWrites sized = new SizedWrites(this);
    inBatches(
            items,
            batchSize,
            batch -> sized.inParts(batch, changes, part -> writeBatch(part, member, work)))
        .forEach(parts -> parts.forEach(results::addAll));
    return results;
  }

  /** Works on each item, in parallel and without a transaction. */
  public <T> void forEach(List<T> items, Consumer<T> work) {
    inBatches(
        items,
        1,
        batch -> {
          batch.forEach(work);
          return batch;
        });
  }

  private <T, R> List<R> inBatches(List<T> items, int size, Function<List<T>, R> work) {
    return job.workers()
        .map(
            (items.size() + size - 1) / size,
            () -> work,
            (task, i) ->
                task.apply(items.subList(i * size, Math.min(items.size(), (i + 1) * size))));
  }

  private <T, R> List<R> writeBatch(
      List<T> batch, Function<T, Member> member, BiFunction<Transaction, T, R> work) {
    List<R> results =
        write(
            transaction -> {
              Member.lock(transaction, batch.stream().map(member));
              return batch.stream().map(item -> work.apply(transaction, item)).toList();
            });
    job.progress().advance(batch.size());
    return results;
  }
}
