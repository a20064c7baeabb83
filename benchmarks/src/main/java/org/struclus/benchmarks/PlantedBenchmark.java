package org.struclus.benchmarks;

import java.util.ArrayList;
import java.util.List;
import org.struclus.cluster.Preset;
import org.struclus.cluster.Quality;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "planted", description = "Quality on the paper's planted clusters.")
final class PlantedBenchmark implements Runnable {
  @Mixin private Runner runner;

  @Option(names = "--preset")
  private Preset preset = Preset.DEFAULT;

  @Option(names = "--sizes", split = ",", description = "numbers of graphs")
  private List<Integer> sizes = new ArrayList<>(List.of(1_000, 10_000, 100_000));

  @Option(names = "--seeds", description = "runs, each with its own data and random seed")
  private int seeds = 5;

  private record Result(Quality planted, Quality all, int clusters, double seconds) {}

  @Override
  public void run() {
    Table.header("Graphs", "Planted noise", "NVI", "FM", "Purity", "Clusters", "Seconds");
    for (int size : sizes) {
      List<Result> results = new ArrayList<>();
      for (int seed = 1; seed <= seeds; seed++) {
        Sample sample = PlantedGraphs.generate(size, seed);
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
    Table.row(
        Table.number(size, 0),
        noise,
        Table.spread(scores, Quality::nvi),
        Table.spread(scores, Quality::fm),
        Table.spread(scores, Quality::purity),
        Table.mean(results, Result::clusters, 0),
        Table.mean(results, Result::seconds, 1));
  }
}
