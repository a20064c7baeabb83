package org.struclus.benchmarks.speed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.struclus.benchmarks.data.ReferenceData;
import org.struclus.benchmarks.run.CommonOptions;
import org.struclus.benchmarks.run.PeerCommand;
import org.struclus.benchmarks.run.Subprocesses;
import org.struclus.cluster.Preset;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "speed",
    sortOptions = false,
    description = "Speed and memory as ratios, a time for each phase, and a plot against size.")
public final class SpeedBenchmark implements Callable<Integer> {
  enum Section {
    HEADLINE,
    COMMAND,
    THREADS,
    MEMORY,
    SCALING,
    PLANTED,
    MATCHER,
    STORE,
    HIERARCHY,
    SEARCH
  }

  @Spec private CommandSpec spec;

  @Parameters(description = "the folder of reference data")
  private Path folder;

  @Option(names = "--only", split = ",", paramLabel = "SECTION", description = "sections to run")
  private Set<Section> sections = EnumSet.allOf(Section.class);

  @Option(names = "--size", description = "molecules for the sections with one size")
  private int size = 50_000;

  @Option(names = "--memory-sizes", split = ",", paramLabel = "N", description = "for memory")
  private List<Integer> memorySizes = new ArrayList<>(List.of(10_000, 100_000, 500_000));

  @Option(names = "--scaling-sizes", split = ",", paramLabel = "N", description = "for scaling")
  private List<Integer> scalingSizes = new ArrayList<>(List.of(50_000, 100_000, 200_000, 500_000));

  @Option(names = "--planted-sizes", split = ",", paramLabel = "N", description = "for planted")
  private List<Integer> plantedSizes = new ArrayList<>(List.of(100_000, 300_000, 1_000_000));

  @Option(names = "--hierarchy-sizes", split = ",", paramLabel = "N", description = "for hierarchy")
  private List<Integer> hierarchySizes = new ArrayList<>(List.of(50_000, 500_000));

  @Option(names = "--hierarchy-heap", description = "also sample the live heap of hierarchy")
  private boolean hierarchyHeap;

  @Option(
      names = "--atoms",
      description = "store the molecules with their atoms, not only as SMILES")
  private boolean atoms;

  @Option(names = "--python", description = "for search: a Python that has RDKit and FPSim2")
  private String python = "python3";

  @Option(names = "--every", paramLabel = "N", description = "search only for every Nth SMARTS")
  private int every = 1;

  @Option(names = "--rounds", description = "timed repeats, of which the median counts")
  private int rounds = 3;

  @Option(
      names = "--peer",
      paramLabel = "COMMAND",
      description = "a shell command that clusters the file {input} into the file {output}")
  private @Nullable String peer;

  @Option(names = "--heap", description = "the server's heap")
  private String heap = "2g";

  @Option(names = "--plot", paramLabel = "FILE", description = "where the SVG goes")
  private Path plot = Subprocesses.root().resolve("benchmarks/target/speed.svg");

  @Option(names = "--preset", description = "standard or paper")
  private Preset preset = Preset.DEFAULT;

  @Mixin private CommonOptions runner;

  @Override
  public Integer call() throws IOException, InterruptedException {
    PeerCommand peerCommand = checkOptions();
    System.out.printf(
        "%d processors, JDK %s, preset `%s`.%n",
        Runtime.getRuntime().availableProcessors(), Runtime.version(), preset.key());
    SpeedTargets targets = new SpeedTargets();
    ScalingPlot curves = new ScalingPlot();
    try (SpeedRig rig =
        new SpeedRig(
            new ReferenceData(folder),
            runner.parameters(preset),
            runner.threads(),
            rounds,
            heap,
            atoms)) {
      ScalingSection scaling = new ScalingSection(rig, targets, curves);
      for (Section section : EnumSet.copyOf(sections)) {
        switch (section) {
          case HEADLINE -> new HeadlineSection(rig, targets).print(size, peerCommand);
          case COMMAND -> new CommandSection(rig, targets).print(size, peerCommand);
          case THREADS -> new ThreadsSection(rig, targets).print(size);
          case MEMORY -> new MemorySection(rig, targets).print(ascending(memorySizes));
          case SCALING -> scaling.printDiverse(ascending(scalingSizes));
          case PLANTED -> scaling.printPlanted(ascending(plantedSizes));
          case MATCHER -> new MatcherSection(rig, targets).print(size);
          case STORE ->
              new StoreSection(rig, targets).print(new ReferenceData(folder).diverseFile());
          case SEARCH ->
              new SearchSection(rig, targets, folder.resolve("queries"), python, every).print(size);
          case HIERARCHY ->
              new HierarchySection(rig, targets).print(ascending(hierarchySizes), hierarchyHeap);
        }
        // Written after each section, so that a later failure does not lose it.
        if (!curves.isEmpty()) {
          Files.writeString(plot, curves.svg());
        }
      }
    } finally {
      targets.print();
    }
    if (!curves.isEmpty()) {
      System.err.println("The plot is in " + plot);
    }
    return 0;
  }

  // A full run is long, so whatever can be refused is refused before it starts.
  private @Nullable PeerCommand checkOptions() {
    require(
        Stream.of(
                List.of(size, rounds, every, runner.threads()),
                memorySizes,
                scalingSizes,
                plantedSizes,
                hierarchySizes)
            .flatMap(List::stream)
            .allMatch(number -> number > 0),
        "Sizes, --rounds and --threads must be at least 1.");
    require(
        ascending(scalingSizes).size() > 1 && ascending(plantedSizes).size() > 1,
        "--scaling-sizes and --planted-sizes each need at least two different sizes.");
    require(
        peer == null || peer.contains(PeerCommand.INPUT),
        "--peer must name its input file as " + PeerCommand.INPUT + ".");
    Path library = new ReferenceData(folder).diverseFile();
    require(
        sections.equals(Set.of(Section.PLANTED)) || Files.isReadable(library),
        "Cannot read " + library + ". docs/benchmarks.md describes the folder.");
    require(
        !Files.isDirectory(plot) && Files.isDirectory(plot.toAbsolutePath().resolveSibling("")),
        "--plot must name a file in a folder that exists, not " + plot + ".");
    return peer == null ? null : new PeerCommand(peer);
  }

  private void require(boolean condition, String message) {
    if (!condition) {
      throw new ParameterException(spec.commandLine(), message);
    }
  }

  private static List<Integer> ascending(List<Integer> sizes) {
    return sizes.stream().distinct().sorted().toList();
  }
}
