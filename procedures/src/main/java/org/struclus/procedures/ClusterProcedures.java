package org.struclus.procedures;

import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;
import org.struclus.procedures.cluster.ClusterRun;
import org.struclus.procedures.cluster.EstimateRow;
import org.struclus.procedures.cluster.MemberRow;
import org.struclus.procedures.cluster.MemoryModel;
import org.struclus.procedures.cluster.SummaryRow;
import org.struclus.procedures.config.ClusterConfig;
import org.struclus.procedures.read.InputCensus;
import org.struclus.procedures.read.InputReader;
import org.struclus.procedures.runtime.Job;
import org.struclus.procedures.runtime.ProcedureBase;
import org.struclus.procedures.store.Batches;
import org.struclus.procedures.store.catalog.Catalog;
import org.struclus.procedures.store.catalog.LabelSwitch;

/** The procedures that cluster. */
public final class ClusterProcedures extends ProcedureBase {
  @Procedure(name = "struclus.cluster", mode = Mode.WRITE)
  @Description(
      "Clusters molecules by their substructures, and stores the clusters with their representatives under a name.")
  public Stream<SummaryRow> cluster(
      @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> map) {
    ClusterConfig config = ClusterConfig.of(map, threads());
    try (Job job = startWriting("struclus.cluster", config.name(), config.concurrency())) {
      Batches batches = new Batches(job);
      // What cannot be published is refused before the run, not after it.
      Catalog catalog = new Catalog(batches);
      LabelSwitch replaced = catalog.hiding(config.name());
      catalog.requireWritable();
      return Stream.of(new ClusterRun(config, batches, replaced).write());
    }
  }

  @Procedure(name = "struclus.cluster.stats", mode = Mode.READ)
  @Description("Clusters molecules by their substructures and returns a summary. Writes nothing.")
  public Stream<SummaryRow> stats(
      @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> map) {
    ClusterConfig config = ClusterConfig.of(map, threads());
    try (Job job = startReading("struclus.cluster.stats", config.dataset(), config.concurrency())) {
      return Stream.of(new ClusterRun(config, reading(job), LabelSwitch.NOTHING).summary());
    }
  }

  @Procedure(name = "struclus.cluster.stream", mode = Mode.READ)
  @Description(
      "Clusters molecules by their substructures and returns a row for each. Writes nothing.")
  public Stream<MemberRow> stream(
      @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> map) {
    ClusterConfig config = ClusterConfig.of(map, threads());
    Job job = startReading("struclus.cluster.stream", config.dataset(), config.concurrency());
    try {
      // The rows are made from the run, so its memory is held until the last has been taken.
      return new ClusterRun(config, reading(job), LabelSwitch.NOTHING)
          .members(transaction)
          .onClose(job::close);
    } catch (RuntimeException | Error failure) {
      job.close();
      throw failure;
    }
  }

  @Procedure(name = "struclus.cluster.estimate", mode = Mode.READ)
  @Description("Estimates the heap that clustering with this configuration needs. Runs nothing.")
  public Stream<EstimateRow> estimate(
      @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> map) {
    ClusterConfig config = ClusterConfig.of(map, threads());
    try (Job job =
        startReading("struclus.cluster.estimate", config.dataset(), config.concurrency())) {
      InputCensus census = new InputReader(reading(job), config).census();
      LabelSwitch replaced = new Catalog(new Batches(job)).hiding(config.name());
      MemoryModel memory = new MemoryModel(census, config, job.workers().concurrency(), replaced);
      return Stream.of(EstimateRow.of(census.count(), memory));
    }
  }

  private Batches reading(Job job) {
    return new Batches(job, transactionWithChanges());
  }
}
