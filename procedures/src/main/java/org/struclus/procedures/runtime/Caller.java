package org.struclus.procedures.runtime;

import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.neo4j.configuration.Config;
import org.neo4j.dbms.database.readonly.DatabaseReadOnlyChecker;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Transaction;
import org.neo4j.internal.kernel.api.exceptions.ProcedureException;
import org.neo4j.kernel.api.InnerTransactionHandler;
import org.neo4j.kernel.api.KernelTransaction;
import org.neo4j.kernel.api.procedure.Context;
import org.neo4j.kernel.api.txstate.TxStateHolder;
import org.neo4j.kernel.impl.coreapi.InternalTransaction;
import org.neo4j.kernel.internal.GraphDatabaseAPI;

/** The transaction that called a procedure, as Neo4j's kernel sees it. */
public final class Caller {
  private final PluginServices services;
  private final KernelTransaction transaction;
  private final long number;
  // It has no user's restrictions.
  private final GraphDatabaseAPI database;
  private final String user;

  Caller(Context context, PluginServices services) throws ProcedureException {
    this.services = services;
    transaction = context.kernelTransaction();
    number = transaction.getTransactionSequenceNumber();
    database = context.graphDatabaseAPI();
    user = context.securityContext().subject().executingUser();
  }

  /** Returns the kernel's side of the transaction, for the calling thread only. */
  public KernelTransaction kernel() {
    return transaction;
  }

  /** Returns what an extension keeps for the caller's database. */
  public <T> T ofDatabase(Class<T> type) {
    return database.getDependencyResolver().resolveDependency(type);
  }

  /** Opens a loan on the server's budget, which may outlive the call. */
  public MemoryBudget.Loan borrow(Runnable onRecall) {
    return services.budget().new Loan(onRecall);
  }

  GraphDatabaseService unrestrictedDatabase() {
    return database;
  }

  PluginServices services() {
    return services;
  }

  ModelCache.Shelf models() {
    return services.models().shelf(database.databaseId(), user);
  }

  TransactionLimits limits() {
    return TransactionLimits.of(database.getDependencyResolver().resolveDependency(Config.class));
  }

  /** Returns whether the user sees nodes whatever their labels, and so also those without any. */
  boolean seesAllNodes() {
    return transaction.securityContext().mode().allowsTraverseAllLabels();
  }

  /** Returns the id that SHOW TRANSACTIONS lists and TERMINATE TRANSACTION takes. */
  String transactionId() {
    return database.databaseName() + "-transaction-" + number;
  }

  boolean isSameAs(Caller other) {
    return database.databaseId().equals(other.database.databaseId()) && user.equals(other.user);
  }

  /** Returns a key that the same name in another database does not equal. */
  Object inDatabase(String name) {
    return Map.entry(database.databaseId(), name);
  }

  /** Throws if the call was terminated or the database is stopping. */
  public void checkCancelled() {
    transaction.assertOpen();
    // A stopping database waits some seconds for its transactions before it terminates them.
    if (!database.isAvailable() || services.pool().isShutDown()) {
      throw new CancellationException("StruClus has stopped because the database is shutting down");
    }
  }

  void showStatus(String details) {
    try {
      if (transaction.isOpen() && transaction.getTransactionSequenceNumber() == number) {
        transaction.setStatusDetails(details);
      }
    } catch (RuntimeException terminatedJustNow) {
      // The job's next check reports that.
    }
  }

  /**
   * Runs work in another transaction as CALL IN TRANSACTIONS does: terminating the caller
   * terminates it too, even while it waits for a lock.
   */
  <T> T adopting(Transaction inner, Function<Transaction, T> work) {
    KernelTransaction kernel = ((InternalTransaction) inner).kernelTransaction();
    long innerNumber = kernel.getTransactionSequenceNumber();
    kernel.setMetaData(Map.of("struclusCaller", transactionId()));
    InnerTransactionHandler handler = transaction.getInnerTransactionHandler();
    InnerTransactions.register(handler, kernel);
    try {
      return work.apply(inner);
    } finally {
      handler.removeInnerTransaction(innerNumber);
    }
  }

  /**
   * Refuses a call that could not write. Workers run in transactions of their own: they cannot see
   * the caller's changes, and would wait for its locks while it waits for them.
   */
  void requireAbleToWrite(String procedure) {
    if (database
        .getDependencyResolver()
        .resolveDependency(DatabaseReadOnlyChecker.class)
        .isReadOnly()) {
      throw new IllegalStateException(
          "%s writes, and the database '%s' is read-only here. Nothing was done."
              .formatted(procedure, database.databaseName()));
    }
    if (holdsLocks()) {
      throw new IllegalStateException(
          procedure
              + " cannot run in a transaction that has uncommitted changes or locks. Commit it first,"
              + " then make the call in a transaction of its own.");
    }
  }

  public boolean hasUncommittedWrites() {
    return ((TxStateHolder) transaction).hasTxStateWithChanges();
  }

  // A write that changes nothing, such as setting a property to its own value, still locks.
  boolean holdsLocks() {
    return hasUncommittedWrites() || HeldLocks.anyOnData(transaction);
  }
}
