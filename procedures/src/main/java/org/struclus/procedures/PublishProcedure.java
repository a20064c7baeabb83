package org.struclus.procedures;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;
import org.struclus.procedures.cluster.Publication;
import org.struclus.procedures.cluster.SummaryRow;
import org.struclus.procedures.config.ClusterConfig;
import org.struclus.procedures.runtime.Job;
import org.struclus.procedures.runtime.ProcedureBase;
import org.struclus.procedures.store.Batches;
import org.struclus.procedures.store.Indexes;
import org.struclus.procedures.store.StoredModel.Labels;
import org.struclus.procedures.store.catalog.Catalog;
import org.struclus.procedures.store.write.ClusteringToWrite;
import org.struclus.procedures.store.write.StagedRun;
import org.struclus.staging.Staging;

/** Publishes a clustering that was computed outside the server. */
public final class PublishProcedure extends ProcedureBase {
  private static final String NAME = "struclus.publish";

  // SCHEMA, because the molecules are found through the imports' indexes, which may be missing.
  @Procedure(name = NAME, mode = Mode.SCHEMA)
  @Description("Stores a clustering that StruClus on Spark has staged. The Spark job calls it.")
  public Stream<SummaryRow> publish(
      @Name("run") @Nullable Map<String, Object> staged,
      @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> map) {
    ClusterConfig config = ClusterConfig.of(map, threads());
    try (Job job = startWriting(NAME, config.name(), config.concurrency())) {
      Batches batches = new Batches(job);
      Catalog catalog = new Catalog(batches);
      catalog.reading(tx -> Catalog.find(tx, config.name()));
      Staging.Run run = Staging.Run.of(staged == null ? Map.of() : staged);
      if (config.nodes() != null
          || config.mapping().own()
          || config.mapping().kind() != ClusterConfig.Schema.MOLECULE) {
        throw new IllegalArgumentException(
            NAME
                + " finds :Molecule nodes by dataset and id, so it takes neither `nodes` nor `schema`.");
      }
      job.progress().phase("reading");
      Indexes.ensure(job, Labels.MOLECULE);
      ClusteringToWrite finished = new StagedRun(batches, run).read(config.method());
      SummaryRow computed =
          new SummaryRow(
              config.name(),
              run.moleculeCount(),
              run.clusterCount(),
              finished.noiseCount(),
              run.skipped(),
              List.of(),
              run.coverage(),
              run.ranIterations(),
              run.didConverge(),
              0,
              0,
              0,
              config.toMap(),
              run.overruns());
      SummaryRow written = Publication.write(computed, finished, Map.of(), batches);
      job.progress().phase("deleting the staged parts");
      StagedRun.deleteAll(batches, config.name());
      return Stream.of(written);
    }
  }
}
