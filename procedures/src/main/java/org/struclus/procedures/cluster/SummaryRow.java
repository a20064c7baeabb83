package org.struclus.procedures.cluster;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.struclus.procedures.config.SchemaMapping;
import org.struclus.procedures.read.RunInput;
import org.struclus.procedures.runtime.PluginVersion;
import org.struclus.procedures.store.Batches;
import org.struclus.procedures.store.StoredModel.Keys;
import org.struclus.procedures.store.catalog.Catalog;
import org.struclus.procedures.store.write.ClusteringToWrite;
import org.struclus.procedures.store.write.ClusteringWriter;
import org.struclus.procedures.store.write.LostMembers;

/** The result of {@code struclus.cluster} and {@code struclus.cluster.stats}. */
public record SummaryRow(
    String name,
    long moleculeCount,
    long clusterCount,
    long noiseCount,
    long skipped,
    List<Map<String, Object>> problems,
    double coverage,
    long ranIterations,
    boolean didConverge,
    long preProcessingMillis,
    long computeMillis,
    long writeMillis,
    Map<String, Object> configuration,
    long overruns) {
  public static final int MOST_PROBLEMS = 100;

  public static List<Map<String, Object>> listed(List<RunInput.Problem> problems) {
    return problems.stream()
        .limit(MOST_PROBLEMS)
        .map(
            problem ->
                Map.<String, Object>of(
                    "record",
                    problem.member().id(),
                    "reason",
                    problem.reason(),
                    "dataset",
                    problem.member().dataset()))
        .toList();
  }

  /**
   * Publishes the run that this row sums up, in place of any other of its name.
   *
   * @param more further properties of the clustering's node
   * @return the row without the members that are no longer there
   */
  public SummaryRow write(ClusteringToWrite clustering, Map<String, Object> more, Batches batches) {
    long start = System.nanoTime();
    Map<String, Object> properties = storedProperties();
    properties.putAll(more);
    ClusteringWriter writer = new ClusteringWriter(batches, name, clustering);
    LostMembers losses =
        new Catalog(batches)
            .replace(name, clustering.model(), rootId -> writer.write(rootId, properties));
    List<RunInput.Problem> lost =
        losses.first().stream()
            .map(member -> new RunInput.Problem(member, "it was deleted during the run"))
            .toList();
    return new SummaryRow(
        name,
        moleculeCount - losses.count(),
        clusterCount,
        noiseCount - losses.noise(),
        skipped + losses.count(),
        Stream.concat(problems.stream(), listed(lost).stream()).limit(MOST_PROBLEMS).toList(),
        coverage,
        ranIterations,
        didConverge,
        preProcessingMillis,
        computeMillis,
        TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start),
        configuration,
        overruns);
  }

  /** Returns the configuration and summary that the clustering's node holds. */
  private Map<String, Object> storedProperties() {
    Map<String, Object> properties = new LinkedHashMap<>(configuration);
    properties.putAll(
        SchemaMapping.toProperties(Objects.requireNonNull(configuration.get(Keys.SCHEMA))));
    properties.put(Keys.PLUGIN_VERSION, PluginVersion.TEXT);
    properties.put(Keys.MOLECULE_COUNT, moleculeCount);
    properties.put(Keys.CLUSTER_COUNT, clusterCount);
    properties.put(Keys.NOISE_COUNT, noiseCount);
    properties.put(Keys.SKIPPED, skipped);
    properties.put(Keys.COVERAGE, coverage);
    properties.put(Keys.RAN_ITERATIONS, ranIterations);
    properties.put(Keys.DID_CONVERGE, didConverge);
    properties.put(Keys.OVERRUNS, overruns);
    return properties;
  }
}
