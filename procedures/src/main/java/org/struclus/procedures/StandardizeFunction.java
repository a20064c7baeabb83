package org.struclus.procedures;

import org.jspecify.annotations.Nullable;
import org.neo4j.procedure.Context;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.TerminationGuard;
import org.neo4j.procedure.UserFunction;
import org.struclus.chemistry.Standardization;

/** Shows what is compared of one structure of bounded size, on the caller's thread. */
public final class StandardizeFunction {
  @Context public TerminationGuard guard;

  @UserFunction("struclus.standardize")
  @Description("Returns the parent as it is compared: a canonical SMILES without stereo.")
  public @Nullable String standardize(@Name("smiles") @Nullable String smiles) {
    guard.check();
    return smiles == null ? null : Standardization.DEFAULT.smiles(smiles);
  }
}
