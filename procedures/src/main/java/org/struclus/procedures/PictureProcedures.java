package org.struclus.procedures;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;
import org.neo4j.procedure.Context;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;
import org.neo4j.procedure.TerminationGuard;
import org.neo4j.procedure.UserFunction;
import org.struclus.chemistry.Drawing;
import org.struclus.procedures.pool.Caller;
import org.struclus.procedures.pool.WorkerPool;
import org.struclus.procedures.store.Batches;
import org.struclus.procedures.store.Catalog;

/** The calls that draw. Each handles one structure of bounded size, on the caller's thread. */
public final class PictureProcedures {
  @Context public GraphDatabaseService database;
  @Context public Transaction transaction;
  @Context public TerminationGuard guard;
  @Context public WorkerPool pool;
  @Context public Caller caller;

  @UserFunction("struclus.svg")
  @Description("Draws a SMILES, a :Molecule, a :Representative or a :Cluster as SVG.")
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

  @Procedure(name = "struclus.explain", mode = Mode.READ)
  @Description(
      "Shows why a molecule is in its cluster: the representative, the atoms and bonds that it matches, and a drawing.")
  public Stream<Explanation.Row> explain(
      @Name("name") @Nullable String name, @Name("molecule") @Nullable Node molecule) {
    String clustering = CatalogProcedures.given(name, "name");
    guard.check();
    // The row's nodes must belong to the caller's transaction.
    Batches batches = new Batches(database, pool.workers(guard, 1)).readingIn(transaction);
    return new Catalog(caller, batches)
        .reading(
            tx -> {
              Node root = Catalog.get(tx, clustering);
              return molecule == null ? Stream.empty() : Stream.of(Explanation.of(root, molecule));
            });
  }

  private static String kindOf(Object value) {
    if (value instanceof Number || value instanceof Boolean) {
      return value.toString();
    }
    return value instanceof Iterable<?> ? "a list or a path" : "a value of another type";
  }
}
