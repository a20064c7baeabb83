package org.struclus.procedures.cluster;

import java.util.List;
import java.util.Map;
import org.struclus.procedures.read.RunInput;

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
}
