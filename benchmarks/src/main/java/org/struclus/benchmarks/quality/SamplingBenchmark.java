package org.struclus.benchmarks.quality;

import java.util.ArrayList;
import java.util.List;
import org.struclus.benchmarks.data.LabelledSet;
import org.struclus.benchmarks.data.PlantedGraphs;
import org.struclus.benchmarks.run.CommonOptions;
import org.struclus.benchmarks.run.MarkdownTable;
import org.struclus.benchmarks.run.TimedRun;
import org.struclus.cluster.Parameter;
import org.struclus.cluster.Parameters;
import org.struclus.cluster.Preset;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "sampling", description = "Sampled against exact support counting in `paper`.")
public final class SamplingBenchmark implements Runnable {
  @Mixin private CommonOptions runner;

  @Option(names = "--sizes", split = ",", description = "numbers of planted graphs")
  private List<Integer> sizes = new ArrayList<>(List.of(10_000, 100_000));

  @Override
  public void run() {
    Parameters parameters = runner.parameters(Preset.PAPER, 1);
    // Lets the JIT compile everything before the clock runs.
    runner.run(PlantedGraphs.generate(1_000, 1).graphs(), parameters);
    MarkdownTable.header(
        "Graphs", "Sampled (s)", "Exact (s)", "Exact / sampled", "NVI sampled", "NVI exact");
    for (int size : sizes) {
      LabelledSet sample = PlantedGraphs.generate(size, 1);
      TimedRun sampled = runner.run(sample.graphs(), parameters);
      TimedRun exact = runner.run(sample.graphs(), parameters.with(Parameter.EXACT_SUPPORT, true));
      MarkdownTable.row(
          MarkdownTable.number(size, 0),
          MarkdownTable.number(sampled.seconds(), 1),
          MarkdownTable.number(exact.seconds(), 1),
          MarkdownTable.number(exact.seconds() / sampled.seconds(), 2),
          MarkdownTable.number(sample.scoreWithoutNoise(sampled.clustering()).nvi(), 3),
          MarkdownTable.number(sample.scoreWithoutNoise(exact.clustering()).nvi(), 3));
    }
  }
}
