package org.struclus.procedures.cluster;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.struclus.procedures.config.SchemaMapping;
import org.struclus.procedures.read.RunInput;
import org.struclus.procedures.store.Batches;
import org.struclus.procedures.store.StoredModel.Keys;
import org.struclus.procedures.store.catalog.Catalog;
import org.struclus.procedures.store.write.ClusteringToWrite;
import org.struclus.procedures.store.write.ClusteringWriter;
import org.struclus.procedures.store.write.LostMembers;
import org.struclus.version.ProjectVersion;

/** Stores a finished run, in place of any other clustering of its name. */
public final class Publication {
  private Publication() {}

  /**
   * Publishes a clustering.
   *
   * @param run its summary as it was computed
   * @param more further properties of the clustering's node
   * @return the summary without the members that are no longer there
   */
  public static SummaryRow write(
      SummaryRow run, ClusteringToWrite clustering, Map<String, Object> more, Batches batches) {
    long start = System.nanoTime();
    Map<String, Object> properties = storedProperties(run);
    properties.putAll(more);
    LostMembers losses =
        new Catalog(batches)
            .replace(
                run.name(),
                clustering.model(),
                (rootId, labelVertices) ->
                    new ClusteringWriter(batches, run.name(), clustering, labelVertices)
                        .write(rootId, properties));
    return written(run, losses, TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start));
  }

  private static SummaryRow written(SummaryRow run, LostMembers losses, long writeMillis) {
    List<RunInput.Problem> lost =
        losses.first().stream()
            .map(member -> new RunInput.Problem(member, "it was deleted during the run"))
            .toList();
    return new SummaryRow(
        run.name(),
        run.moleculeCount() - losses.count(),
        run.clusterCount(),
        run.noiseCount() - losses.noise(),
        run.skipped() + losses.count(),
        Stream.concat(run.problems().stream(), SummaryRow.listed(lost).stream())
            .limit(SummaryRow.MOST_PROBLEMS)
            .toList(),
        run.coverage(),
        run.ranIterations(),
        run.didConverge(),
        run.preProcessingMillis(),
        run.computeMillis(),
        writeMillis,
        run.configuration(),
        run.overruns());
  }

  /** Returns the configuration and summary that the clustering's node holds. */
  private static Map<String, Object> storedProperties(SummaryRow run) {
    Map<String, Object> properties = new LinkedHashMap<>(run.configuration());
    properties.putAll(
        SchemaMapping.toProperties(Objects.requireNonNull(run.configuration().get(Keys.SCHEMA))));
    properties.put(Keys.PLUGIN_VERSION, ProjectVersion.TEXT);
    properties.put(Keys.MOLECULE_COUNT, run.moleculeCount());
    properties.put(Keys.CLUSTER_COUNT, run.clusterCount());
    properties.put(Keys.NOISE_COUNT, run.noiseCount());
    properties.put(Keys.SKIPPED, run.skipped());
    properties.put(Keys.COVERAGE, run.coverage());
    properties.put(Keys.RAN_ITERATIONS, run.ranIterations());
    properties.put(Keys.DID_CONVERGE, run.didConverge());
    properties.put(Keys.OVERRUNS, run.overruns());
    return properties;
  }
}
