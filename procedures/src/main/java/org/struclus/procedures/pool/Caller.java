package org.struclus.procedures.pool;

import java.util.function.Supplier;
import org.neo4j.internal.kernel.api.exceptions.ProcedureException;
import org.neo4j.kernel.api.KernelTransaction;
import org.neo4j.kernel.api.procedure.Context;
import org.neo4j.kernel.api.txstate.TxStateHolder;

/** The transaction that called a procedure. Inject it with {@code @Context}. */
public final class Caller {
  private final KernelTransaction transaction;
  private final String database;
  private final Locks locks;

  Caller(Context context, Locks locks) throws ProcedureException {
    this.transaction = context.kernelTransaction();
    this.database = context.graphDatabaseAPI().databaseName();
    this.locks = locks;
  }

  /**
   * Refuses a caller with uncommitted writes. Workers run in transactions of their own: they cannot
   * see those writes, and would wait for the caller's locks while the caller waits for them.
   */
  public void requireNoUncommittedWrites(String procedure) {
    if (((TxStateHolder) transaction).hasTxStateWithChanges()) {
      throw new IllegalStateException(
          procedure
              + " cannot run in a transaction that has uncommitted changes. Commit them first,"
              + " then call it in a transaction of its own.");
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

  private <T> T thenRelease(Key key, Supplier<T> action) {
    try {
      return action.get();
    } finally {
      locks.release(key);
    }
  }

  private record Key(String database, String lock) {}
}
