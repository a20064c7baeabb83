package org.struclus.procedures;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.struclus.procedures.config.Mapping;
import org.struclus.procedures.input.Input;
import org.struclus.procedures.store.Batches;
import org.struclus.procedures.store.Catalog;
import org.struclus.procedures.store.ClusteringWriter;
import org.struclus.procedures.store.Finished;
import org.struclus.procedures.store.Losses;
import org.struclus.procedures.store.StoredModel.Keys;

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
  static final int MOST_PROBLEMS = 100;

  static List<Map<String, Object>> listed(List<Input.Problem> problems) {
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
  SummaryRow write(Finished clustering, Map<String, Object> more, Batches batches) {
    long start = System.nanoTime();
    Map<String, Object> properties = storedProperties();
    properties.putAll(more);
    ClusteringWriter writer = new ClusteringWriter(batches, name, clustering);
    Losses losses =
        new Catalog(batches)
            .replace(name, clustering.model(), rootId -> writer.write(rootId, properties));
    List<Input.Problem> lost =
        losses.first().stream()
            .map(member -> new Input.Problem(member, "it was deleted during the run"))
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
    properties.putAll(Mapping.toProperties(Objects.requireNonNull(configuration.get(Keys.SCHEMA))));
    properties.put(Keys.PLUGIN_VERSION, VersionFunction.VERSION);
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
