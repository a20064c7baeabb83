package org.struclus.benchmarks.run;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.struclus.cluster.Clustering;
import org.struclus.cluster.Parameters;
import org.struclus.cluster.StruClus;
import org.struclus.graph.LabelledGraph;
import org.struclus.work.Workers;

/**
 * A run in this JVM, from SMILES or graphs to clusters.
 *
 * @param phases the seconds of each phase, summed over the iterations
 * @param serialSeconds the processor time of the calling thread, which does what no worker does
 */
public record TimedRun(Clustering clustering, Map<String, Double> phases, double serialSeconds) {
  private static final int BATCH = 250;
  private static final Pattern ITERATION = Pattern.compile("^iteration \\d+: ");

  public static <T> TimedRun of(
      List<T> inputs, Function<T, LabelledGraph> toGraph, Parameters parameters, int threads) {
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      Workers workers = new Workers(pool, threads, () -> {});
      ThreadMXBean cpu = ManagementFactory.getThreadMXBean();
      long cpuBefore = cpu.getCurrentThreadCpuTime();
      PhaseClock clock = new PhaseClock("preparing");
      List<LabelledGraph> graphs = map(inputs, toGraph.andThen(parameters::prepare), workers);
      Clustering clustering = StruClus.cluster(graphs, parameters, workers, clock::next);
      clock.next("");
      return new TimedRun(
          clustering, clock.sums, (cpu.getCurrentThreadCpuTime() - cpuBefore) / 1e9);
    } finally {
      pool.shutdown();
    }
  }

  public double seconds() {
    return phases.values().stream().mapToDouble(Double::doubleValue).sum();
  }

  /** Prints a row for each phase, with a column for each named run. */
  public static void printPhases(Map<String, Map<String, Double>> runs) {
    MarkdownTable.header(
        Stream.concat(Stream.of("Phase, seconds"), runs.keySet().stream()).toArray(String[]::new));
    runs.values().stream()
        .flatMap(phases -> phases.keySet().stream())
        .distinct()
        .forEach(
            phase ->
                MarkdownTable.row(
                    Stream.concat(
                            Stream.of(phase),
                            runs.values().stream()
                                .map(
                                    phases ->
                                        MarkdownTable.number(phases.getOrDefault(phase, 0.0), 2)))
                        .toArray(String[]::new)));
  }

  private static <T> List<LabelledGraph> map(
      List<T> inputs, Function<T, LabelledGraph> toGraph, Workers workers) {
    LabelledGraph[] graphs = new LabelledGraph[inputs.size()];
    workers.map(
        (graphs.length + BATCH - 1) / BATCH,
        () -> toGraph,
        (function, batch) -> {
          for (int i = batch * BATCH; i < Math.min(graphs.length, (batch + 1) * BATCH); i++) {
            graphs[i] = function.apply(inputs.get(i));
          }
          return batch;
        });
    return Arrays.asList(graphs);
  }

  private static final class PhaseClock {
    private final Map<String, Double> sums = new LinkedHashMap<>();
    private String phase;
    private long start = System.nanoTime();

    PhaseClock(String first) {
      phase = first;
    }

    void next(String name) {
      long now = System.nanoTime();
      sums.merge(phase, (now - start) / 1e9, Double::sum);
      phase = ITERATION.matcher(name).replaceFirst("");
      start = now;
    }
  }
}
