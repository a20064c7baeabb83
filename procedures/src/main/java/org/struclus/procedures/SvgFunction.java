package org.struclus.procedures;

import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;
import org.neo4j.procedure.Context;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.TerminationGuard;
import org.neo4j.procedure.UserFunction;
import org.struclus.chemistry.Drawing;
import org.struclus.procedures.inspect.NodeDrawing;

/** Draws one structure of bounded size, on the caller's thread. */
public final class SvgFunction {
  @Context public Transaction transaction;
  @Context public TerminationGuard guard;

  @UserFunction("struclus.svg")
  @Description("Draws a SMILES, a :Molecule, a :Representative, a :Cluster or a :Core as SVG.")
  public @Nullable String svg(@Name("nodeOrSmiles") @Nullable Object subject) {
    guard.check();
    if (subject == null) {
      return null;
    } else if (subject instanceof String smiles) {
      return Drawing.of(smiles);
    } else if (subject instanceof Node node) {
      return NodeDrawing.of(node, transaction);
    }
    throw new IllegalArgumentException(NodeDrawing.ALLOWED + ", not " + kindOf(subject) + ".");
  }

  private static String kindOf(Object value) {
    if (value instanceof Number || value instanceof Boolean) {
      return value.toString();
    }
    return value instanceof Iterable<?> ? "a list or a path" : "a value of another type";
  }
}
