package org.struclus.procedures;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Transaction;
import org.neo4j.procedure.Context;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;
import org.neo4j.procedure.StatusDetailsAccessor;
import org.neo4j.procedure.TerminationGuard;
import org.struclus.procedures.config.Choices;
import org.struclus.procedures.pool.Caller;
import org.struclus.procedures.pool.WorkerPool;
import org.struclus.procedures.store.Batches;
import org.struclus.procedures.store.Catalog;
import org.struclus.procedures.store.Datasets;

/** The procedures that work on stored clusterings and datasets. */
public final class CatalogProcedures {
  @Context public GraphDatabaseService database;
  @Context public Transaction transaction;
  @Context public TerminationGuard guard;
  @Context public StatusDetailsAccessor status;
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

  @Procedure(name = "struclus.datasets", mode = Mode.READ)
  @Description("Lists the datasets, each with its size and the clusterings that use it.")
  public Stream<Datasets.Row> datasets() {
    return new Datasets(caller, batches()).all().stream();
  }

  @Procedure(name = "struclus.dropDataset", mode = Mode.WRITE)
  @Description("Deletes the molecules and graphs of a dataset that no clustering uses, in batches.")
  public Stream<Datasets.Row> dropDataset(
      @Name("name") @Nullable String name,
      @Name(value = "failIfMissing", defaultValue = "true") @Nullable Boolean failIfMissing) {
    String dataset = given(name, "name");
    caller.requireNoUncommittedWrites("struclus.dropDataset");
    Datasets datasets = new Datasets(caller, batches());
    Optional<Datasets.Row> dropped = datasets.drop(dataset, status::setStatusDetails);
    if (dropped.isEmpty() && (failIfMissing == null || failIfMissing)) {
      List<String> names = datasets.all().stream().map(Datasets.Row::dataset).toList();
      throw new IllegalArgumentException(
          "There is no dataset named '"
              + dataset
              + "'. "
              + Choices.among("datasets", dataset, names));
    }
    return dropped.stream();
  }

  private Catalog catalog() {
    return new Catalog(caller, batches());
  }

  private Batches batches() {
    Batches batches = new Batches(database, pool.workers(guard, pool.size()));
    return caller.hasUncommittedWrites() ? batches.readingIn(transaction) : batches;
  }

  static String given(@Nullable String value, String argument) {
    if (value == null) {
      throw new IllegalArgumentException(
          "The argument `" + argument + "` must be a string, not null.");
    }
    return value;
  }
}
