package org.struclus.procedures;

import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Transaction;
import org.neo4j.procedure.Context;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.UserFunction;
import org.struclus.procedures.runtime.Caller;
import org.struclus.procedures.search.Containment;

/** Searches one structure, on the caller's thread. */
public final class ContainsFunction {
  @Context public Transaction transaction;
  @Context public Caller caller;

  @UserFunction("struclus.contains")
  @Description(
      "Returns whether a SMILES or a :Molecule contains a query, or null if that cannot be decided.")
  public @Nullable Boolean contains(
      @Name("moleculeOrSmiles") @Nullable Object subject, @Name("query") @Nullable Object query) {
    caller.checkCancelled();
    if (subject == null || query == null) {
      return null;
    }
    return Containment.test(subject, query, caller, transaction);
  }
}
