package org.struclus.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.struclus.chemistry.Preparation;
import org.struclus.cluster.Clustering;
import org.struclus.cluster.Preset;
import org.struclus.graph.LabelledGraph;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "quality", description = "Both presets and the peers on real molecules.")
final class QualityBenchmark implements Runnable {
  private static final int DIVERSE = 50_000;

  @Mixin private Runner runner;

  @Parameters(description = "the folder of reference data")
  private Path folder;

  @Option(names = "--seeds", description = "runs of `standard` on each set; `paper` runs once")
  private int seeds = 5;

  private record Result(double nvi, Description description) {}

  private record Row(List<Result> standard, double paper, ReferenceData.Peer peer) {}

  @Override
  public void run() {
    ReferenceData data = new ReferenceData(folder);
    Table.header(
        "Set", "`standard`", "Clusters", "Noise", "Coverage", "`paper`", "Best peer", "Its method");
    List<Row> rows = new ArrayList<>();
    for (String set : data.labelledSets()) {
      Sample sample = data.labelled(set);
      Row row =
          new Row(
              IntStream.rangeClosed(1, seeds)
                  .mapToObj(s -> result(sample, Preset.STANDARD, s))
                  .toList(),
              result(sample, Preset.PAPER, 1).nvi,
              data.bestPeer(set));
      rows.add(row);
      Table.row(
          set,
          Table.spread(row.standard, Result::nvi),
          Table.mean(row.standard, r -> r.description.clusters(), 0),
          Table.mean(row.standard, r -> 100 * r.description.noise(), 1) + "%",
          Table.mean(row.standard, r -> r.description.coverage(), 2),
          Table.number(row.paper, 3),
          Table.number(row.peer.nvi(), 3),
          row.peer.method());
    }
    List<Result> all = rows.stream().flatMap(row -> row.standard.stream()).toList();
    Table.row(
        "mean",
        Table.mean(all, Result::nvi, 3),
        "",
        "",
        Table.mean(all, r -> r.description.coverage(), 2),
        Table.mean(rows, Row::paper, 3),
        Table.mean(rows, row -> row.peer.nvi(), 3),
        "");
    describeDiverse(data.diverse(DIVERSE).stream().map(Preparation.DEFAULT::graph).toList());
  }

  private Result result(Sample sample, Preset preset, int seed) {
    Clustering clustering =
        runner.run(sample.graphs(), runner.parameters(preset, seed)).clustering();
    return new Result(
        sample.score(clustering).nvi(), Description.of(clustering, sample.graphs().size()));
  }

  private void describeDiverse(List<LabelledGraph> graphs) {
    List<Description> runs =
        IntStream.rangeClosed(1, seeds)
            .mapToObj(seed -> runner.run(graphs, runner.parameters(Preset.STANDARD, seed)))
            .map(run -> Description.of(run.clustering(), graphs.size()))
            .toList();
    Table.header("Diverse molecules", "Clusters", "Noise", "Coverage", "Median specificity");
    Table.row(
        Table.number(graphs.size(), 0),
        Table.mean(runs, Description::clusters, 0),
        Table.spread(runs, Description::noise),
        Table.spread(runs, Description::coverage),
        Table.spread(runs, Description::specificity));
  }
}
