package org.struclus.procedures.runtime;

import java.lang.reflect.Method;
import java.util.Arrays;
import org.neo4j.graphdb.Transaction;
import org.neo4j.kernel.impl.coreapi.InternalTransaction;

/** Steps into a commit by reflection, since the hook's type has another name after 5.26. */
final class CommitHook {
  private static final String UNSUPPORTED =
      "StruClus cannot step into a commit in this version of Neo4j.";
  private static final Method COMMIT =
      Arrays.stream(InternalTransaction.class.getMethods())
          .filter(method -> method.getName().equals("commit") && method.getParameterCount() == 1)
          .findFirst()
          .orElseThrow(() -> new IllegalStateException(UNSUPPORTED));

  private CommitHook() {}

  /**
   * Commits, and runs an action once the commit has all its locks and before anything is changed.
   * If the action throws, nothing is. A transaction without changes may not run it.
   */
  static void commit(Transaction transaction, Runnable beforeApply) {
    try {
      Method factory = COMMIT.getParameterTypes()[0].getMethod("withBeforeApply", Runnable.class);
      COMMIT.invoke(transaction, factory.invoke(null, beforeApply));
    } catch (ReflectiveOperationException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException failure
          ? failure
          : new IllegalStateException(UNSUPPORTED, e);
    }
  }
}
