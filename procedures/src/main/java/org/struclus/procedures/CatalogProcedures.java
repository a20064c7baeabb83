package org.struclus.procedures;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Transaction;
import org.neo4j.procedure.Context;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;
import org.neo4j.procedure.TerminationGuard;
import org.struclus.procedures.pool.Caller;
import org.struclus.procedures.pool.WorkerPool;
import org.struclus.procedures.store.Batches;
import org.struclus.procedures.store.Catalog;

/** The procedures that work on stored clusterings. */
public final class CatalogProcedures {
  @Context public GraphDatabaseService database;
  @Context public Transaction transaction;
  @Context public TerminationGuard guard;
  @Context public WorkerPool pool;
  @Context public Caller caller;

  @Procedure(name = "struclus.list", mode = Mode.READ)
  @Description("Lists the stored clusterings.")
  public Stream<ClusteringRow> list() {
    return catalog()
        .reading(tx -> Catalog.all(tx).stream().map(ClusteringRow::of).toList())
        .stream();
  }

  @Procedure(name = "struclus.drop", mode = Mode.WRITE)
  @Description("Deletes a stored clustering. Its molecules stay.")
  public Stream<ClusteringRow> drop(
      @Name("name") @Nullable String name,
      @Name(value = "failIfMissing", defaultValue = "true") @Nullable Boolean failIfMissing) {
    String clustering = given(name, "name");
    caller.requireNoUncommittedWrites("struclus.drop");
    Catalog catalog = catalog();
    if (failIfMissing == null || failIfMissing) {
      catalog.reading(tx -> Catalog.get(tx, clustering));
    }
    return catalog.drop(clustering, ClusteringRow::of).stream();
  }

  @Procedure(name = "struclus.evaluate", mode = Mode.READ)
  @Description(
      "Scores a stored clustering against the classes that a property of its members names.")
  public Stream<Evaluation.Row> evaluate(
      @Name("name") @Nullable String name, @Name("property") @Nullable String property) {
    String clustering = given(name, "name");
    String classKey = given(property, "property");
    return Stream.of(
        catalog()
            .<Evaluation.Row>reading(
                tx -> Evaluation.of(Catalog.get(tx, clustering), classKey, guard::check)));
  }

  private Catalog catalog() {
    Batches batches = new Batches(database, pool.workers(guard, pool.size()));
    return new Catalog(
        caller, caller.hasUncommittedWrites() ? batches.readingIn(transaction) : batches);
  }

  private static String given(@Nullable String value, String argument) {
    if (value == null) {
      throw new IllegalArgumentException(
          "The argument `" + argument + "` must be a string, not null.");
    }
    return value;
  }
}
