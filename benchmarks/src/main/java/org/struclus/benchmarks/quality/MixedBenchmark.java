package org.struclus.benchmarks.quality;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.struclus.benchmarks.data.BCubed;
import org.struclus.benchmarks.data.LabelledSet;
import org.struclus.benchmarks.data.ReferenceData;
import org.struclus.benchmarks.run.ClusteringFigures;
import org.struclus.benchmarks.run.CommonOptions;
import org.struclus.benchmarks.run.MarkdownTable;
import org.struclus.chemistry.Standardization;
import org.struclus.cluster.Clustering;
import org.struclus.cluster.Preset;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "mixed", description = "`standard` and the peers on collections of many series.")
public final class MixedBenchmark implements Runnable {
  private static final String IN_LIBRARY = "series_in_library";

  @Mixin private CommonOptions runner;

  @Parameters(description = "the folder of reference data")
  private Path folder;

  @Option(names = "--seeds", description = "runs on each set")
  private int seeds = 5;

  @Option(names = "--hidden", description = "also hides the series in the whole diverse library")
  private boolean hidden;

  /** In {@code labelledOnly}, molecules without a class are left out of the clusters. */
  private record Result(BCubed score, BCubed labelledOnly, int largest) {}

  @Override
  public void run() {
    ReferenceData data = new ReferenceData(folder);
    for (String set : List.of("many_series", IN_LIBRARY)) {
      header(set);
      List<Result> results = results(data.mixed(set));
      rows("`standard`", results, Result::score);
      for (ReferenceData.MixedPeer peer : data.mixedPeers(set)) {
        BCubed score = peer.score();
        MarkdownTable.row(
            peer.method(),
            MarkdownTable.number(score.f(), 3),
            MarkdownTable.number(score.precision(), 3),
            MarkdownTable.number(score.recall(), 3),
            "");
      }
    }
    if (hidden) {
      hide(data.mixed(IN_LIBRARY).withoutNoise(), data.diverse(Integer.MAX_VALUE));
    }
  }

  private void hide(LabelledSet series, List<String> library) {
    header(
        "%s labelled molecules and a library of %s"
            .formatted(
                MarkdownTable.number(series.graphs().size(), 0),
                MarkdownTable.number(library.size(), 0)));
    rows("alone", results(series), Result::score);
    List<Result> among =
        results(series.among(library.stream().map(Standardization.DEFAULT::graph).toList()));
    rows("in the library, which counts as strangers", among, Result::score);
    rows("in the library, which is not scored", among, Result::labelledOnly);
  }

  private List<Result> results(LabelledSet sample) {
    return IntStream.rangeClosed(1, seeds)
        .mapToObj(seed -> runner.run(sample.graphs(), runner.parameters(Preset.STANDARD, seed)))
        .map(run -> result(sample, run.clustering()))
        .toList();
  }

  private static Result result(LabelledSet sample, Clustering clustering) {
    return new Result(
        sample.bCubed(clustering),
        sample.bCubedWithoutNoise(clustering),
        ClusteringFigures.largestCluster(clustering));
  }

  private static void header(String title) {
    MarkdownTable.heading(title);
    MarkdownTable.header("Method", "F", "Precision", "Recall", "Largest cluster");
  }

  // Each column is summarised by itself, so the worst figures may come from different seeds.
  private static void rows(String name, List<Result> results, Function<Result, BCubed> measure) {
    List<BCubed> scores = results.stream().map(measure).toList();
    DoubleSummaryStatistics f = over(scores, BCubed::f);
    DoubleSummaryStatistics precision = over(scores, BCubed::precision);
    DoubleSummaryStatistics recall = over(scores, BCubed::recall);
    DoubleSummaryStatistics largest = over(results, Result::largest);
    row(name + ", worst", f.getMin(), precision.getMin(), recall.getMin(), largest.getMax());
    row(
        name + ", mean",
        f.getAverage(),
        precision.getAverage(),
        recall.getAverage(),
        largest.getAverage());
    row(name + ", range", range(f), range(precision), range(recall), range(largest));
  }

  private static void row(String name, double f, double precision, double recall, double largest) {
    MarkdownTable.row(
        name,
        MarkdownTable.number(f, 3),
        MarkdownTable.number(precision, 3),
        MarkdownTable.number(recall, 3),
        MarkdownTable.number(largest, 0));
  }

  private static <T> DoubleSummaryStatistics over(List<T> runs, ToDoubleFunction<T> figure) {
    return runs.stream().mapToDouble(figure).summaryStatistics();
  }

  private static double range(DoubleSummaryStatistics figures) {
    return figures.getMax() - figures.getMin();
  }
}
