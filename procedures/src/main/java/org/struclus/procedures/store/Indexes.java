package org.struclus.procedures.store;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Transaction;
import org.neo4j.graphdb.schema.IndexDefinition;
import org.neo4j.graphdb.schema.IndexType;
import org.neo4j.graphdb.schema.Schema.IndexState;
import org.neo4j.internal.helpers.collection.Iterables;
import org.struclus.procedures.runtime.Job;
import org.struclus.procedures.store.StoredModel.Keys;

/** Creates the indexes by which a dataset and its members are found, unless the user has them. */
public final class Indexes {
  private static final List<List<String>> KEYS =
      List.of(List.of(Keys.DATASET, Keys.ID), List.of(Keys.DATASET));
  // Creating an index waits for every open query on the label, which may be the caller's own.
  private static final Duration LOCK_PATIENCE = Duration.ofSeconds(10);
  private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(20);

  private Indexes() {}

  /** Returns once the indexes are online. */
  public static void ensure(Job job, Label label) {
    for (List<String> keys : KEYS) {
      if (state(job, label, keys) == null) {
        create(job, label, keys);
      }
      while (state(job, label, keys) == IndexState.POPULATING) {
        job.checkCancelled();
        LockSupport.parkNanos(POLL_NANOS);
      }
      if (state(job, label, keys) != IndexState.ONLINE) {
        throw new IllegalStateException(
            "The import needs an index on %s%s, which has failed or whose name is taken. Look at SHOW INDEXES, drop it and import again."
                .formatted(label.name(), keys));
      }
    }
  }

  /** Returns whether the user requires anything of the label to be unique, other than its ids. */
  public static boolean hasOtherUniqueKeys(Job job, Label label) {
    return job.inTransaction(
        transaction ->
            Iterables.asList(transaction.schema().getIndexes(label)).stream()
                .anyMatch(index -> index.isConstraintIndex() && !covers(index, KEYS.get(0))));
  }

  private static void create(Job job, Label label, List<String> keys) {
    String name =
        "struclus_" + label.name().toLowerCase(Locale.ROOT) + "_" + String.join("_", keys);
    try {
      job.inTransaction(
          LOCK_PATIENCE,
          "Cannot create the index %s while an open query uses :%s. Call the import in a query of its own."
              .formatted(name, label.name()),
          transaction -> {
            executeInTime(
                transaction,
                "CREATE INDEX %s IF NOT EXISTS FOR (n:%s) ON (n.%s)"
                    .formatted(name, label.name(), String.join(", n.", keys)));
            transaction.commit();
            return name;
          });
    } catch (RuntimeException e) {
      // Another import may have been quicker.
      if (state(job, label, keys) == null) {
        throw e;
      }
    }
  }

  // Neo4j applies no timeout to a transaction that changes the schema.
  private static void executeInTime(Transaction transaction, String statement) {
    ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
    Future<?> deadline =
        timer.schedule(transaction::terminate, LOCK_PATIENCE.toMillis(), TimeUnit.MILLISECONDS);
    try {
      transaction.execute(statement).close();
    } finally {
      deadline.cancel(false);
      timer.shutdownNow();
    }
  }

  private static @Nullable IndexState state(Job job, Label label, List<String> keys) {
    return job.inTransaction(
            transaction ->
                Iterables.asList(transaction.schema().getIndexes(label)).stream()
                    .filter(index -> covers(index, keys))
                    .findFirst()
                    .map(transaction.schema()::getIndexState))
        .orElse(null);
  }

  // The index of a uniqueness or key constraint serves as well.
  private static boolean covers(IndexDefinition index, List<String> keys) {
    return index.getIndexType() == IndexType.RANGE
        && Iterables.asSet(index.getPropertyKeys()).equals(Set.copyOf(keys));
  }
}
