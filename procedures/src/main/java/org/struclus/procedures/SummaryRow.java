package org.struclus.procedures;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.struclus.procedures.config.Mapping;
import org.struclus.procedures.input.Input;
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

  /** Returns the configuration and summary that the clustering's node holds. */
  Map<String, Object> storedProperties() {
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
