package org.struclus.benchmarks.quality;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.struclus.benchmarks.data.HardFamilies;
import org.struclus.benchmarks.run.CommonOptions;
import org.struclus.benchmarks.run.MarkdownTable;
import org.struclus.chemistry.Standardization;
import org.struclus.chemistry.Substructure;
import org.struclus.cluster.Cluster;
import org.struclus.cluster.Clustering;
import org.struclus.cluster.Preset;
import org.struclus.files.Entry;
import org.struclus.files.EntryReader;
import org.struclus.files.ReadOptions;
import org.struclus.graph.LabelledGraph;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "symmetric", description = "Time and overruns on symmetric and huge molecules.")
public final class SymmetricBenchmark implements Callable<Integer> {
  private static final int DRUGS = 200;

  @Mixin private CommonOptions runner;

  @Option(names = "--data", description = "reference data, for the sets of real molecules")
  private @Nullable Path data;

  @Option(names = "--presets", split = ",")
  private List<Preset> presets = new ArrayList<>(List.of(Preset.values()));

  @Option(names = "--families", split = ",", description = "the sets to run, if not all")
  private List<String> chosen = new ArrayList<>();

  @Option(names = "--hydrogens", description = "match on hydrogens too")
  private boolean hydrogens;

  @Option(names = "--seed")
  private long seed = 42;

  @Override
  public Integer call() throws IOException {
    Map<String, List<String>> sets = sets();
    if (!sets.keySet().containsAll(chosen)) {
      throw new IllegalArgumentException(chosen + " are not all among " + sets.keySet());
    }
    MarkdownTable.header(
        "Family", "Most atoms", "Preset", "Seconds", "Clusters", "Noise", "Coverage", "Overruns");
    for (String name : chosen.isEmpty() ? sets.keySet() : chosen) {
      presets.forEach(preset -> measure(name, sets.getOrDefault(name, List.of()), preset));
    }
    return 0;
  }

  // The time runs from the SMILES to the written representatives.
  private void measure(String name, List<String> smiles, Preset preset) {
    long start = System.nanoTime();
    List<LabelledGraph> graphs =
        smiles.stream().map(new Standardization(false, hydrogens, true)::graph).toList();
    Clustering clustering = runner.run(graphs, runner.parameters(preset, seed)).clustering();
    for (Cluster cluster : clustering.model().clusters()) {
      for (LabelledGraph graph : cluster.representatives()) {
        Substructure representative = new Substructure(graph, clustering.model().ringMarks());
        if (representative.smarts().isEmpty() || representative.smiles().isEmpty()) {
          throw new IllegalStateException("a representative of " + name + " has no text");
        }
      }
    }
    MarkdownTable.row(
        name,
        MarkdownTable.number(
            graphs.stream().mapToInt(LabelledGraph::vertexCount).max().orElse(0), 0),
        preset.key(),
        MarkdownTable.number((System.nanoTime() - start) / 1e9, 1),
        MarkdownTable.number(clustering.model().clusters().size(), 0),
        MarkdownTable.number(clustering.noiseCount(), 0),
        MarkdownTable.number(clustering.coverage(), 2),
        MarkdownTable.number((double) clustering.overruns(), 0));
  }

  private Map<String, List<String>> sets() throws IOException {
    Map<String, List<String>> sets = HardFamilies.all();
    List<List<String>> families = List.copyOf(sets.values());
    sets.put(
        "mixture",
        IntStream.range(0, HardFamilies.MEMBERS)
            .mapToObj(i -> families.get(i % families.size()).get(i))
            .toList());
    if (data != null) {
      sets.put("hiv", largest(read(data.resolve("library/hiv_screen.smi.gz"))));
      List<String> drugs = read(data.resolve("library/named_drugs.smi.gz")).subList(0, DRUGS);
      sets.put("drugs", drugs);
      sets.put(
          "drugs+monsters",
          Stream.concat(drugs.stream(), HardFamilies.monsters().stream()).toList());
    }
    return sets;
  }

  private static List<String> largest(List<String> smiles) {
    record Sized(String smiles, int atoms) {}
    return smiles.stream()
        .map(one -> new Sized(one, Standardization.DEFAULT.graph(one).vertexCount()))
        .sorted(Comparator.comparingInt(Sized::atoms).reversed())
        .limit(HardFamilies.MEMBERS)
        .map(Sized::smiles)
        .toList();
  }

  private static List<String> read(Path file) throws IOException {
    List<String> smiles = new ArrayList<>();
    try (EntryReader reader = EntryReader.open(Files.newInputStream(file), ReadOptions.DETECT)) {
      for (Entry entry; (entry = reader.next()) != null; ) {
        if (entry instanceof Entry.Structure structure) {
          smiles.add(structure.smiles());
        }
      }
    }
    return smiles;
  }
}
