package org.struclus.procedures.store;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Transaction;
import org.struclus.work.Workers;

/** Spreads work on a list over the workers, with one transaction for each batch of it. */
public final class Batches {
  private final Workers workers;
  private final GraphDatabaseService database;
  private final @Nullable Transaction readingIn;

  public Batches(GraphDatabaseService database, Workers workers) {
    this(database, workers, null);
  }

  private Batches(GraphDatabaseService database, Workers workers, @Nullable Transaction readingIn) {
    this.database = database;
    this.workers = workers;
    this.readingIn = readingIn;
  }

  /** Returns batches that read on this thread in its transaction, and so see that one's changes. */
  public Batches readingIn(Transaction transaction) {
    return new Batches(
        database, new Workers(Runnable::run, 1, workers::checkCancelled), transaction);
  }

  /** Throws if the call was terminated. */
  public void checkCancelled() {
    workers.checkCancelled();
  }

  /** Reads in one transaction, on this thread. */
  public <R> R read(Function<Transaction, R> work) {
    return readingIn == null ? Transactions.read(database, work) : work.apply(readingIn);
  }

  /** Writes in one transaction, on this thread. */
  public <R> R write(Function<Transaction, R> work) {
    return write(work, Transaction::commit);
  }

  /** Does the same, and leaves it to {@code commit} to commit. */
  <R> R write(Function<Transaction, R> work, Consumer<Transaction> commit) {
    checkCancelled();
    return Transactions.write(database, work, commit);
  }

  /** Maps each batch of the items, in parallel. */
  public <T, R> List<R> readBatches(
      List<T> items, int batchSize, BiFunction<Transaction, List<T>, R> work) {
    return inBatches(items, batchSize, batch -> read(tx -> work.apply(tx, batch)));
  }

  /** Maps each item, in parallel, and commits batch by batch. A batch may run more than once. */
  public <T, R> List<R> writeEach(
      List<T> items, int batchSize, BiFunction<Transaction, T, R> work) {
    List<R> results = new ArrayList<>(items.size());
    inBatches(items, batchSize, batch -> write(tx -> each(tx, batch, work)))
        .forEach(results::addAll);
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
    return workers.map(
        (items.size() + size - 1) / size,
        () -> work,
        (task, i) -> task.apply(items.subList(i * size, Math.min(items.size(), (i + 1) * size))));
  }

  private <T, R> List<R> each(
      Transaction transaction, List<T> batch, BiFunction<Transaction, T, R> work) {
    List<R> results = new ArrayList<>(batch.size());
    for (T item : batch) {
      checkCancelled();
      results.add(work.apply(transaction, item));
    }
    return results;
  }
}
