package org.struclus.benchmarks.quality;

import java.util.ArrayList;
import java.util.List;
import org.struclus.benchmarks.data.LabelledSet;
import org.struclus.benchmarks.data.PlantedGraphs;
import org.struclus.benchmarks.run.CommonOptions;
import org.struclus.benchmarks.run.MarkdownTable;
import org.struclus.benchmarks.run.TimedRun;
import org.struclus.cluster.Preset;
import org.struclus.cluster.Quality;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "planted", description = "Quality on the paper's planted clusters.")
public final class PlantedBenchmark implements Runnable {
  @Mixin private CommonOptions runner;

  @Option(names = "--preset")
  private Preset preset = Preset.DEFAULT;

  @Option(names = "--sizes", split = ",", description = "numbers of graphs")
  private List<Integer> sizes = new ArrayList<>(List.of(1_000, 10_000, 100_000));

  @Option(names = "--seeds", description = "runs, each with its own data and random seed")
  private int seeds = 5;

  @Option(names = "--first-seed", description = "the seed of the first run")
  private int firstSeed = 1;

  private record Result(Quality planted, Quality all, int clusters, double seconds) {}

  @Override
  public void run() {
    MarkdownTable.header(
        "Graphs", "Planted noise", "NVI", "Lowest NVI", "FM", "Purity", "Clusters", "Seconds");
    for (int size : sizes) {
      List<Result> results = new ArrayList<>();
      for (int seed = firstSeed; seed < firstSeed + seeds; seed++) {
        LabelledSet sample = PlantedGraphs.generate(size, seed);
        TimedRun run = runner.run(sample.graphs(), runner.parameters(preset, seed));
        results.add(
            new Result(
                sample.scoreWithoutNoise(run.clustering()),
                sample.score(run.clustering()),
                run.clustering().model().clusters().size(),
                run.seconds()));
      }
      print(size, "left out", results.stream().map(Result::planted).toList(), results);
      print(size, "included", results.stream().map(Result::all).toList(), results);
    }
  }

  private static void print(int size, String noise, List<Quality> scores, List<Result> results) {
    MarkdownTable.row(
        MarkdownTable.number(size, 0),
        noise,
        MarkdownTable.spread(scores, Quality::nvi),
        MarkdownTable.number(scores.stream().mapToDouble(Quality::nvi).min().orElseThrow(), 3),
        MarkdownTable.spread(scores, Quality::fm),
        MarkdownTable.spread(scores, Quality::purity),
        MarkdownTable.mean(results, Result::clusters, 0),
        MarkdownTable.mean(results, Result::seconds, 1));
  }
}
