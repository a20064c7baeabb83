package org.struclus.procedures;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;
import org.struclus.config.Suggestions;
import org.struclus.procedures.inspect.ClusteringRow;
import org.struclus.procedures.inspect.Evaluation;
import org.struclus.procedures.runtime.Job;
import org.struclus.procedures.runtime.ProcedureBase;
import org.struclus.procedures.store.Batches;
import org.struclus.procedures.store.catalog.Catalog;
import org.struclus.procedures.store.catalog.Datasets;

/** The procedures that work on stored clusterings and datasets. */
public final class CatalogProcedures extends ProcedureBase {
  @Procedure(name = "struclus.list", mode = Mode.READ)
  @Description("Lists the stored clusterings.")
  public Stream<ClusteringRow> list() {
    try (Job job = startBrief()) {
      return new Catalog(reading(job))
          .reading(tx -> Catalog.all(tx).stream().map(ClusteringRow::of).toList()).stream();
    }
  }

  @Procedure(name = "struclus.listProgress", mode = Mode.READ)
  @Description("Lists your running StruClus calls in this database, each with its phase.")
  public Stream<Job.Row> listProgress() {
    return jobs().stream();
  }

  @Procedure(name = "struclus.drop", mode = Mode.WRITE)
  @Description("Deletes a stored clustering. Its molecules stay.")
  public Stream<ClusteringRow> drop(
      @Name("name") @Nullable String name,
      @Name(value = "failIfMissing", defaultValue = "true") @Nullable Boolean failIfMissing) {
    String clustering = given(name, "name");
    try (Job job = startWriting("struclus.drop", clustering, 1)) {
      Catalog catalog = new Catalog(new Batches(job));
      Optional<ClusteringRow> dropped = catalog.drop(clustering, ClusteringRow::of);
      if (dropped.isEmpty() && (failIfMissing == null || failIfMissing)) {
        throw catalog.reading(tx -> Catalog.missing(tx, clustering));
      }
      return dropped.stream();
    }
  }

  @Procedure(name = "struclus.evaluate", mode = Mode.READ)
  @Description(
      "Scores a stored clustering against the classes that a property of its members names.")
  public Stream<Evaluation.Row> evaluate(
      @Name("name") @Nullable String name, @Name("property") @Nullable String property) {
    String clustering = given(name, "name");
    String classKey = given(property, "property");
    try (Job job = startReading("struclus.evaluate", clustering, 1)) {
      return Stream.of(
          new Catalog(reading(job))
              .<Evaluation.Row>reading(
                  tx -> Evaluation.of(Catalog.get(tx, clustering), classKey, job)));
    }
  }

  @Procedure(name = "struclus.datasets", mode = Mode.READ)
  @Description("Lists the datasets, each with its size and the clusterings that use it.")
  public Stream<Datasets.Row> datasets() {
    try (Job job = startReading("struclus.datasets", null, 1)) {
      job.progress().phase("counting");
      return new Datasets(reading(job)).all().stream();
    }
  }

  @Procedure(name = "struclus.dropDataset", mode = Mode.WRITE)
  @Description("Deletes the molecules and graphs of a dataset that no clustering uses, in batches.")
  public Stream<Datasets.Row> dropDataset(
      @Name("name") @Nullable String name,
      @Name(value = "failIfMissing", defaultValue = "true") @Nullable Boolean failIfMissing) {
    String dataset = given(name, "name");
    try (Job job = startWriting("struclus.dropDataset", dataset, 1)) {
      Datasets datasets = new Datasets(new Batches(job));
      Optional<Datasets.Row> dropped = datasets.drop(dataset);
      if (dropped.isEmpty() && (failIfMissing == null || failIfMissing)) {
        List<String> names = datasets.all().stream().map(Datasets.Row::dataset).toList();
        throw new IllegalArgumentException(
            "There is no dataset named '"
                + dataset
                + "'. "
                + Suggestions.among("datasets", dataset, names));
      }
      return dropped.stream();
    }
  }

  private Batches reading(Job job) {
    return new Batches(job, transactionWithChanges());
  }
}
