package org.struclus.benchmarks.quality;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.struclus.benchmarks.data.LabelledSet;
import org.struclus.benchmarks.data.ReferenceData;
import org.struclus.benchmarks.run.CommonOptions;
import org.struclus.benchmarks.run.MarkdownTable;
import org.struclus.cluster.Clustering;
import org.struclus.cluster.Parameter;
import org.struclus.cluster.Preset;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "resolution", description = "The effect of `resolution` on labelled sets.")
public final class ResolutionBenchmark implements Runnable {
  @Mixin private CommonOptions runner;

  @Parameters(description = "the folder of reference data")
  private Path folder;

  @Option(names = "--sets", split = ",")
  private List<String> sets = new ArrayList<>(List.of("natural_families", "patents", "papers"));

  @Override
  public void run() {
    List<LabelledSet> samples = sets.stream().map(new ReferenceData(folder)::labelled).toList();
    List<String> header = new ArrayList<>(List.of("`resolution`"));
    sets.forEach(set -> header.addAll(List.of(set + ": clusters", "coverage", "NVI")));
    MarkdownTable.header(header.toArray(String[]::new));
    for (double resolution : new double[] {0.25, 0.5, 1, 2, 4, 8}) {
      List<String> row = new ArrayList<>(List.of(String.valueOf(resolution)));
      for (LabelledSet sample : samples) {
        Clustering clustering =
            runner
                .run(
                    sample.graphs(),
                    runner.parameters(Preset.STANDARD, 1).with(Parameter.RESOLUTION, resolution))
                .clustering();
        row.add(MarkdownTable.number(clustering.model().clusters().size(), 0));
        row.add(MarkdownTable.number(clustering.coverage(), 2));
        row.add(MarkdownTable.number(sample.score(clustering).nvi(), 2));
      }
      MarkdownTable.row(row.toArray(String[]::new));
    }
  }
}
