package org.struclus.procedures.runtime;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Collection;
import org.neo4j.kernel.api.KernelTransaction;
import org.neo4j.kernel.impl.api.KernelTransactionImplementation;
import org.neo4j.lock.ActiveLock;
import org.neo4j.lock.ResourceType;

/** Lists a transaction's locks by reflection, since the method gained an argument after 5.26. */
final class HeldLocks {
  private static final Method ACTIVE_LOCKS =
      Arrays.stream(KernelTransactionImplementation.class.getMethods())
          .filter(method -> method.getName().equals("activeLocks"))
          .findFirst()
          .orElseThrow(() -> new IllegalStateException(unsupported()));

  private HeldLocks() {}

  static boolean anyOnData(KernelTransaction transaction) {
    return transaction instanceof KernelTransactionImplementation
        && list(transaction).stream()
            .map(lock -> ((ActiveLock) lock).resourceType())
            .anyMatch(type -> type == ResourceType.NODE || type == ResourceType.RELATIONSHIP);
  }

  private static Collection<?> list(KernelTransaction transaction) {
    try {
      return (Collection<?>)
          (ACTIVE_LOCKS.getParameterCount() == 0
              ? ACTIVE_LOCKS.invoke(transaction)
              : ACTIVE_LOCKS.invoke(transaction, transaction.memoryTracker()));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(unsupported(), e);
    }
  }

  private static String unsupported() {
    return "StruClus cannot list a transaction's locks in this version of Neo4j.";
  }
}
