package org.struclus.benchmarks;

import org.struclus.benchmarks.quality.MixedBenchmark;
import org.struclus.benchmarks.quality.PlantedBenchmark;
import org.struclus.benchmarks.quality.QualityBenchmark;
import org.struclus.benchmarks.quality.ResolutionBenchmark;
import org.struclus.benchmarks.quality.SamplingBenchmark;
import org.struclus.benchmarks.quality.SymmetricBenchmark;
import org.struclus.benchmarks.quality.TreeBenchmark;
import org.struclus.benchmarks.rgroups.RGroupsBenchmark;
import org.struclus.benchmarks.speed.SpeedBenchmark;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The command line behind {@code benchmarks/run}. Every benchmark prints Markdown. */
@Command(
    name = "benchmarks/run",
    mixinStandardHelpOptions = true,
    showDefaultValues = true,
    scope = ScopeType.INHERIT,
    subcommands = {
      QualityBenchmark.class,
      MixedBenchmark.class,
      TreeBenchmark.class,
      ResolutionBenchmark.class,
      PlantedBenchmark.class,
      SymmetricBenchmark.class,
      SamplingBenchmark.class,
      SpeedBenchmark.class,
      RGroupsBenchmark.class
    })
public final class Benchmarks {
  private Benchmarks() {}

  public static void main(String[] args) {
    System.exit(
        new CommandLine(new Benchmarks()).setCaseInsensitiveEnumValuesAllowed(true).execute(args));
  }
}
