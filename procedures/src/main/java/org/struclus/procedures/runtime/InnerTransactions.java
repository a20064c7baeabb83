package org.struclus.procedures.runtime;

import java.lang.reflect.Method;
import java.util.Arrays;
import org.neo4j.kernel.api.InnerTransactionHandler;
import org.neo4j.kernel.api.KernelTransaction;

/** Registers by reflection, since 5.26 takes a transaction's number and 2026 the transaction. */
final class InnerTransactions {
  private static final String UNSUPPORTED =
      "StruClus cannot tie its transactions to the caller's in this version of Neo4j.";
  private static final Method REGISTER =
      Arrays.stream(InnerTransactionHandler.class.getMethods())
          .filter(method -> method.getName().equals("registerInnerTransaction"))
          .findFirst()
          .orElseThrow(() -> new IllegalStateException(UNSUPPORTED));

  private InnerTransactions() {}

  static void register(InnerTransactionHandler handler, KernelTransaction inner) {
    boolean byNumber = REGISTER.getParameterTypes()[0] == long.class;
    try {
      REGISTER.invoke(handler, byNumber ? inner.getTransactionSequenceNumber() : inner);
    } catch (ReflectiveOperationException e) {
      throw e.getCause() instanceof RuntimeException refusal
          ? refusal
          : new IllegalStateException(UNSUPPORTED, e);
    }
  }
}
