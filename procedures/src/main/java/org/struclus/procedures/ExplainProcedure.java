package org.struclus.procedures;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;
import org.struclus.procedures.inspect.Explanation;
import org.struclus.procedures.runtime.Job;
import org.struclus.procedures.runtime.ProcedureBase;
import org.struclus.procedures.store.Batches;
import org.struclus.procedures.store.catalog.Catalog;

/** Explains one structure of bounded size, on the caller's thread. */
public final class ExplainProcedure extends ProcedureBase {
  @Procedure(name = "struclus.explain", mode = Mode.READ)
  @Description(
      "Shows why a molecule is in its cluster: the representative, the atoms and bonds that it matches, and a drawing.")
  public Stream<Explanation.Row> explain(
      @Name("name") @Nullable String name, @Name("molecule") @Nullable Node molecule) {
    String clustering = given(name, "name");
    try (Job job = startBrief()) {
      // The row's nodes must belong to the caller's transaction.
      return new Catalog(new Batches(job, transaction))
          .reading(
              tx -> {
                Node root = Catalog.get(tx, clustering);
                return molecule == null
                    ? Stream.empty()
                    : Stream.of(Explanation.of(root, molecule));
              });
    }
  }
}
