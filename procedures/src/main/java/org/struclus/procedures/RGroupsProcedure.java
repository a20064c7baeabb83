package org.struclus.procedures;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;
import org.struclus.config.ConfigReader;
import org.struclus.procedures.rgroups.SeriesReader;
import org.struclus.procedures.rgroups.StoredSeries;
import org.struclus.procedures.runtime.Job;
import org.struclus.procedures.runtime.ProcedureBase;
import org.struclus.procedures.store.Batches;
import org.struclus.procedures.store.NodeReads;
import org.struclus.procedures.store.catalog.Catalog;
import org.struclus.rgroups.RGroupTable;

/** Makes the R-group table of one stored cluster. */
public final class RGroupsProcedure extends ProcedureBase {
  private static final String CORE = "core";

  /** A row of {@code struclus.rgroups}. */
  public record Row(
      Node node,
      String id,
      @Nullable String core,
      Map<String, Object> groups,
      @Nullable String problem) {}

  @Procedure(name = "struclus.rgroups", mode = Mode.READ)
  @Description("Returns each member of a cluster as a core and the R-groups on it.")
  public Stream<Row> rgroups(
      @Name("name") @Nullable String name,
      @Name("clusterId") @Nullable Long clusterId,
      @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> map) {
    String clustering = given(name, "name");
    String core = new ConfigReader(map, List.of(CORE)).string(CORE).orElse(null);
    if (clusterId == null) {
      throw new IllegalArgumentException("The argument `clusterId` must be an integer, not null.");
    }

    try (Job job = startReading("struclus.rgroups", clustering, 1)) {
      StoredSeries series =
          new Catalog(new Batches(job, transactionWithChanges()))
              .reading(tx -> read(Catalog.get(tx, clustering), clusterId, job));
      job.progress().phase("decomposing");
      List<RGroupTable.Row> table =
          job.workers().map(1, () -> series, (it, i) -> it.table(core, job::checkCancelled)).get(0);
      return IntStream.range(0, table.size())
          .boxed()
          .flatMap(i -> row(series.members().get(i), table.get(i)));
    }
  }

  private static StoredSeries read(Node clustering, long clusterId, Job job) {
    SeriesReader reader = new SeriesReader(clustering, job);
    job.progress().phase("reading", reader.size(clusterId));
    return reader.read(clusterId);
  }

  // The node must belong to the caller's transaction. It may have been deleted since it was read.
  private Stream<Row> row(StoredSeries.Entry member, RGroupTable.Row row) {
    return NodeReads.stillThere(transaction, member.elementId(), null).stream()
        .map(
            node ->
                new Row(
                    node,
                    member.id(),
                    row.core(),
                    new LinkedHashMap<>(row.groups()),
                    row.problem()));
  }
}
