package org.struclus.benchmarks.quality;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.struclus.benchmarks.data.NestedGroups;
import org.struclus.benchmarks.data.ReferenceData;
import org.struclus.benchmarks.run.CommonOptions;
import org.struclus.benchmarks.run.MarkdownTable;
import org.struclus.benchmarks.run.TimedRun;
import org.struclus.benchmarks.run.Timing;
import org.struclus.chemistry.Standardization;
import org.struclus.cluster.Clustering;
import org.struclus.cluster.Preset;
import org.struclus.graph.LabelledGraph;
import org.struclus.hierarchy.Hierarchy;
import org.struclus.work.Workers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "tree",
    description = "The tree of cores, the flat clusters and CDK's scaffold tree.")
public final class TreeBenchmark implements Runnable {
  @Mixin private CommonOptions runner;

  @Parameters(description = "the folder of reference data")
  private Path folder;

  @Option(names = "--sets", split = ",", description = "mixed sets")
  private List<String> sets = List.of("series_in_library");

  @Option(
      names = "--sizes",
      split = ",",
      description = "heads of the library, without the scaffold tree")
  private List<Integer> sizes = List.of(50_000);

  @Option(
      names = "--no-scaffolds",
      description = "leaves out the scaffold tree, which takes minutes")
  private boolean noScaffolds;

  @Override
  public void run() {
    ReferenceData data = new ReferenceData(folder);
    ExecutorService pool = Executors.newFixedThreadPool(runner.threads());
    try {
      Workers workers = new Workers(pool, runner.threads(), () -> {});
      for (String set : sets) {
        List<Integer> classes = data.mixed(set).classes();
        List<String> smiles = data.smiles("mixed/" + set + ".tsv");
        compare(set, smiles, classes, workers);
        if (!noScaffolds) {
          long start = System.nanoTime();
          List<List<String>> paths =
              workers.map(smiles.size(), ScaffoldPaths::new, (cdk, i) -> cdk.of(smiles.get(i)));
          row("CDK's scaffold tree", Timing.secondsSince(start), new NestedGroups(paths), classes);
        }
      }
      for (int size : sizes) {
        List<String> smiles = data.diverse(size);
        compare(
            MarkdownTable.number(smiles.size(), 0) + " of the library",
            smiles,
            Collections.nCopies(smiles.size(), -1),
            workers);
      }
    } finally {
      pool.shutdown();
    }
  }

  // Each method's time includes reading the SMILES.
  private void compare(String title, List<String> smiles, List<Integer> classes, Workers workers) {
    MarkdownTable.heading(title);
    MarkdownTable.header(
        "Method", "Groups", "Placed", "Under 100 roots", "Most children", "Best F", "Seconds");
    TimedRun flat =
        TimedRun.of(
            smiles,
            Standardization.DEFAULT::graph,
            runner.parameters(Preset.STANDARD),
            runner.threads());
    Clustering clustering = flat.clustering();
    row("Clusters", flat.seconds(), NestedGroups.of(clustering, smiles.size()), classes);
    long start = System.nanoTime();
    List<LabelledGraph> graphs =
        workers.map(
            smiles.size(),
            () -> Standardization.DEFAULT,
            (it, i) -> it.graph(smiles.get(i)).withRingMarks(true).canonical());
    Hierarchy hierarchy =
        Hierarchy.of(graphs, clustering::assignment, clustering.model(), workers, phase -> {});
    row(
        "Tree of cores",
        Timing.secondsSince(start),
        NestedGroups.of(hierarchy, smiles.size()),
        classes);
  }

  private static void row(
      String method, double seconds, NestedGroups groups, List<Integer> classes) {
    double f = groups.meanBestF(classes);
    MarkdownTable.row(
        method,
        MarkdownTable.number(groups.groupCount(), 0),
        MarkdownTable.percent(groups.placedShare()),
        MarkdownTable.percent(groups.shareOfLargestRoots()),
        MarkdownTable.number(groups.mostChildren(), 0),
        Double.isNaN(f) ? "" : MarkdownTable.number(f, 3),
        MarkdownTable.number(seconds, 1));
  }
}
