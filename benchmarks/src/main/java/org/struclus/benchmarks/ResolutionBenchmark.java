package org.struclus.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.struclus.cluster.Clustering;
import org.struclus.cluster.Parameter;
import org.struclus.cluster.Preset;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "resolution", description = "The effect of `resolution` on labelled sets.")
final class ResolutionBenchmark implements Runnable {
  @Mixin private Runner runner;

  @Parameters(description = "the folder of reference data")
  private Path folder;

  @Option(names = "--sets", split = ",")
  private List<String> sets = new ArrayList<>(List.of("natural_families", "patents", "papers"));

  @Override
  public void run() {
    List<Sample> samples = sets.stream().map(new ReferenceData(folder)::labelled).toList();
    List<String> header = new ArrayList<>(List.of("`resolution`"));
    sets.forEach(set -> header.addAll(List.of(set + ": clusters", "coverage", "NVI")));
    Table.header(header.toArray(String[]::new));
    for (double resolution : new double[] {0.25, 0.5, 1, 2, 4, 8}) {
      List<String> row = new ArrayList<>(List.of(String.valueOf(resolution)));
      for (Sample sample : samples) {
        Clustering clustering =
            runner
                .run(
                    sample.graphs(),
                    runner.parameters(Preset.STANDARD, 1).with(Parameter.RESOLUTION, resolution))
                .clustering();
        row.add(Table.number(clustering.model().clusters().size(), 0));
        row.add(Table.number(clustering.coverage(), 2));
        row.add(Table.number(sample.score(clustering).nvi(), 2));
      }
      Table.row(row.toArray(String[]::new));
    }
  }
}
