package org.struclus.procedures.pool;

import java.util.function.Supplier;
import org.neo4j.internal.kernel.api.exceptions.ProcedureException;
import org.neo4j.kernel.api.KernelTransaction;
import org.neo4j.kernel.api.procedure.Context;
import org.neo4j.kernel.api.txstate.TxStateHolder;
import org.neo4j.kernel.impl.api.KernelTransactionImplementation;
import org.neo4j.kernel.internal.GraphDatabaseAPI;
import org.neo4j.lock.ActiveLock;
import org.neo4j.lock.ResourceType;

/** The transaction that called a procedure. Inject it with {@code @Context}. */
public final class Caller {
  private final KernelTransaction transaction;
  private final String database;
  private final Locks locks;
  private final ModelCache.Shelf models;

  Caller(Context context, Locks locks, ModelCache cache) throws ProcedureException {
    GraphDatabaseAPI api = context.graphDatabaseAPI();
    this.transaction = context.kernelTransaction();
    this.database = api.databaseName();
    this.locks = locks;
    this.models =
        cache.shelf(api.databaseId(), context.securityContext().subject().executingUser());
  }

  /** Returns the models that are kept for this user in this database. */
  public ModelCache.Shelf models() {
    return models;
  }

  /**
   * Refuses a caller with uncommitted writes. Workers run in transactions of their own: they cannot
   * see those writes, and would wait for the caller's locks while the caller waits for them.
   */
  public void requireNoUncommittedWrites(String procedure) {
    if (hasUncommittedWrites() || holdsLocksOnData()) {
      throw new IllegalStateException(
          procedure
              + " cannot run in a transaction that has uncommitted changes or locks. Commit it first,"
              + " then make the call in a transaction of its own.");
    }
  }

  public boolean hasUncommittedWrites() {
    return ((TxStateHolder) transaction).hasTxStateWithChanges();
  }

  /** Runs the action under the named lock, unless another call in this database holds it. */
  public void ifFree(String lock, Runnable action) {
    Key key = new Key(database, lock);
    if (locks.tryExclusive(key)) {
      try {
        action.run();
      } finally {
        locks.release(key);
      }
    }
  }

  /** Waits until no other call in this database holds the named lock, and runs the action. */
  public <T> T exclusively(String lock, Supplier<T> action) {
    Key key = new Key(database, lock);
    locks.acquireExclusive(key, transaction::assertOpen);
    return thenRelease(key, action);
  }

  /** Runs the action while no call in this database holds the named lock exclusively. */
  public <T> T sharing(String lock, Supplier<T> action) {
    Key key = new Key(database, lock);
    locks.acquireShared(key, transaction::assertOpen);
    return thenRelease(key, action);
  }

  // A write that changes nothing, such as setting a property to its own value, still locks its
  // node.
  private boolean holdsLocksOnData() {
    return transaction instanceof KernelTransactionImplementation kernel
        && kernel.activeLocks().stream()
            .map(ActiveLock::resourceType)
            .anyMatch(type -> type == ResourceType.NODE || type == ResourceType.RELATIONSHIP);
  }

  private <T> T thenRelease(Key key, Supplier<T> action) {
    try {
      return action.get();
    } finally {
      locks.release(key);
    }
  }

  private record Key(String database, String lock) {}
}
