package org.struclus.benchmarks.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.struclus.cluster.Parameter;
import org.struclus.cluster.Parameters;
import org.struclus.cluster.Preset;
import org.struclus.graph.LabelledGraph;
import picocli.CommandLine.Option;

/** The options that all benchmarks share, and timed runs under them. */
public final class CommonOptions {
  @Option(names = "--threads", description = "worker threads")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(names = "--set", paramLabel = "KEY=VALUE", description = "a clustering parameter")
  private Map<String, String> settings = new LinkedHashMap<>();

  public int threads() {
    return threads;
  }

  public Parameters parameters(Preset preset) {
    return parameters(preset, Parameters.of(preset).get(Parameter.RANDOM_SEED));
  }

  public Parameters parameters(Preset preset, long seed) {
    Parameters parameters = Parameters.of(preset).with(Parameter.RANDOM_SEED, seed);
    for (Map.Entry<String, String> setting : settings.entrySet()) {
      Parameter<?> parameter =
          Parameter.ALL.stream()
              .filter(known -> known.key().equalsIgnoreCase(setting.getKey()))
              .findAny()
              .orElseThrow(() -> new IllegalArgumentException("unknown key " + setting.getKey()));
      parameters = with(parameters, parameter, setting.getValue());
    }
    return parameters;
  }

  public TimedRun run(List<LabelledGraph> graphs, Parameters parameters) {
    return TimedRun.of(graphs, graph -> graph, parameters, threads);
  }

  private static <T> Parameters with(Parameters parameters, Parameter<T> parameter, String text) {
    Object value =
        switch (parameter.type().getSimpleName()) {
          case "Integer" -> Integer.valueOf(text);
          case "Long" -> Long.valueOf(text);
          case "Double" -> Double.valueOf(text);
          default -> Boolean.valueOf(text);
        };
    return parameters.with(parameter, parameter.type().cast(value));
  }
}
