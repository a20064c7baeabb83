package org.struclus.benchmarks.quality;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.struclus.benchmarks.data.LabelledSet;
import org.struclus.benchmarks.data.ReferenceData;
import org.struclus.benchmarks.run.ClusteringFigures;
import org.struclus.benchmarks.run.CommonOptions;
import org.struclus.benchmarks.run.MarkdownTable;
import org.struclus.chemistry.Standardization;
import org.struclus.cluster.Clustering;
import org.struclus.cluster.Preset;
import org.struclus.graph.LabelledGraph;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "quality", description = "Both presets and the peers on real molecules.")
public final class QualityBenchmark implements Runnable {
  private static final int DIVERSE = 50_000;

  @Mixin private CommonOptions runner;

  @Parameters(description = "the folder of reference data")
  private Path folder;

  @Option(names = "--seeds", description = "runs of `standard` on each set; `paper` runs once")
  private int seeds = 5;

  private record Result(double nvi, ClusteringFigures description) {}

  private record Row(List<Result> standard, double paper, ReferenceData.Peer peer) {}

  @Override
  public void run() {
    ReferenceData data = new ReferenceData(folder);
    MarkdownTable.header(
        "Set", "`standard`", "Clusters", "Noise", "Coverage", "`paper`", "Best peer", "Its method");
    List<Row> rows = new ArrayList<>();
    for (String set : data.labelledSets()) {
      LabelledSet sample = data.labelled(set);
      Row row =
          new Row(
              IntStream.rangeClosed(1, seeds)
                  .mapToObj(s -> result(sample, Preset.STANDARD, s))
                  .toList(),
              result(sample, Preset.PAPER, 1).nvi,
              data.bestPeer(set));
      rows.add(row);
      MarkdownTable.row(
          set,
          MarkdownTable.spread(row.standard, Result::nvi),
          MarkdownTable.mean(row.standard, r -> r.description.clusters(), 0),
          MarkdownTable.mean(row.standard, r -> 100 * r.description.noise(), 1) + "%",
          MarkdownTable.mean(row.standard, r -> r.description.coverage(), 2),
          MarkdownTable.number(row.paper, 3),
          MarkdownTable.number(row.peer.nvi(), 3),
          row.peer.method());
    }
    List<Result> all = rows.stream().flatMap(row -> row.standard.stream()).toList();
    MarkdownTable.row(
        "mean",
        MarkdownTable.mean(all, Result::nvi, 3),
        "",
        "",
        MarkdownTable.mean(all, r -> r.description.coverage(), 2),
        MarkdownTable.mean(rows, Row::paper, 3),
        MarkdownTable.mean(rows, row -> row.peer.nvi(), 3),
        "");
    describeDiverse(data.diverse(DIVERSE).stream().map(Standardization.DEFAULT::graph).toList());
  }

  private Result result(LabelledSet sample, Preset preset, int seed) {
    Clustering clustering =
        runner.run(sample.graphs(), runner.parameters(preset, seed)).clustering();
    return new Result(
        sample.score(clustering).nvi(), ClusteringFigures.of(clustering, sample.graphs().size()));
  }

  private void describeDiverse(List<LabelledGraph> graphs) {
    List<ClusteringFigures> runs =
        IntStream.rangeClosed(1, seeds)
            .mapToObj(seed -> runner.run(graphs, runner.parameters(Preset.STANDARD, seed)))
            .map(run -> ClusteringFigures.of(run.clustering(), graphs.size()))
            .toList();
    MarkdownTable.header(
        "Diverse molecules", "Clusters", "Noise", "Coverage", "Median specificity");
    MarkdownTable.row(
        MarkdownTable.number(graphs.size(), 0),
        MarkdownTable.mean(runs, ClusteringFigures::clusters, 0),
        MarkdownTable.spread(runs, ClusteringFigures::noise),
        MarkdownTable.spread(runs, ClusteringFigures::coverage),
        MarkdownTable.spread(runs, ClusteringFigures::specificity));
  }
}
