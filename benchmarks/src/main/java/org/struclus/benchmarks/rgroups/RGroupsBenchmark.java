package org.struclus.benchmarks.rgroups;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.struclus.benchmarks.run.MarkdownTable.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.struclus.benchmarks.data.ReferenceData;
import org.struclus.benchmarks.run.CommonOptions;
import org.struclus.benchmarks.run.MarkdownTable;
import org.struclus.benchmarks.run.PeerCommand;
import org.struclus.benchmarks.run.Timing;
import org.struclus.chemistry.Standardization;
import org.struclus.chemistry.Substructure;
import org.struclus.cluster.Clustering;
import org.struclus.cluster.Preset;
import org.struclus.rgroups.RGroupTable;
import org.struclus.rgroups.RGroupTable.Row;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "rgroups", description = "R-group tables: rebuilt by RDKit, and against its own.")
public final class RGroupsBenchmark implements Callable<Integer> {
  private static final Standardization PREPARER = Standardization.DEFAULT;

  @Mixin private CommonOptions runner;

  @Parameters(paramLabel = "DATA", description = "the folder of the reference data")
  private Path data;

  @Option(names = "--sets", split = ",", description = "labelled sets")
  private List<String> sets = new ArrayList<>(List.of("patents", "papers"));

  @Option(names = "--members", description = "the most of a cluster to compare; RDKit is slow")
  private int mostMembers = 40;

  @Option(names = "--python", description = "the command of a Python that has RDKit")
  private String python = "python3";

  /** A cluster with its own table, and the most common of its cores without points or stereo. */
  private record Series(List<String> members, List<Row> rows, String core) {}

  @Override
  public Integer call() throws IOException, InterruptedException {
    MarkdownTable.header(
        "Set",
        "Rebuilt",
        "Tables",
        "Columns",
        "RDKit's",
        "Groups",
        "RDKit's",
        "Larger tables",
        "Of those, where RDKit repeats a point",
        "Time / RDKit's");
    for (String set : sets) {
      List<Series> all = series(new ReferenceData(data).smiles("labelled/" + set + ".tsv"));
      compare(
          set,
          rebuilt(all),
          all.stream().filter(it -> !it.core.isEmpty()).map(this::head).toList());
    }
    return 0;
  }

  private Series head(Series series) {
    int count = Math.min(mostMembers, series.members.size());
    return new Series(series.members.subList(0, count), series.rows.subList(0, count), series.core);
  }

  private List<Series> series(List<String> smiles) {
    Clustering result =
        runner
            .run(smiles.stream().map(PREPARER::graph).toList(), runner.parameters(Preset.STANDARD))
            .clustering();
    Map<Integer, List<String>> clusters = new TreeMap<>();
    IntStream.range(0, smiles.size())
        .filter(i -> !result.assignment(i).isNoise())
        .forEach(
            i ->
                clusters
                    .computeIfAbsent(result.assignment(i).cluster(), id -> new ArrayList<>())
                    .add(smiles.get(i)));
    List<Series> series = new ArrayList<>();
    clusters.forEach(
        (id, members) -> {
          List<Substructure> representatives =
              result.model().clusters().get(id).representatives().stream()
                  .map(graph -> new Substructure(graph, result.model().ringMarks()))
                  .toList();
          List<Row> rows =
              RGroupTable.ofCluster(members, representatives, PREPARER, () -> {}).rows();
          series.add(new Series(members, rows, commonCore(rows)));
        });
    return series;
  }

  // Hydrogen can stand in only for a point on a single bond.
  private static String commonCore(List<Row> rows) {
    return rows.stream()
        .map(row -> row.core() == null ? "" : row.core())
        .filter(core -> !core.contains("=[*") && !core.contains("#[*"))
        .map(core -> core.replaceAll("\\[\\*:\\d+]", "[H]").replaceAll("[@/\\\\]", ""))
        .collect(groupingBy(core -> core, TreeMap::new, counting()))
        .entrySet()
        .stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse("");
  }

  private String rebuilt(List<Series> all) throws IOException, InterruptedException {
    List<String> lines = new ArrayList<>();
    for (Series series : all) {
      for (int i = 0; i < series.members.size(); i++) {
        Row row = series.rows.get(i);
        StringBuilder line = new StringBuilder(series.members.get(i) + "\t" + row.core());
        row.groups().values().stream().distinct().forEach(it -> line.append('.').append(it));
        lines.add(line.toString());
      }
    }
    int wrong = peer("rdkit_molzip.py", lines).lines.size();
    return number(lines.size() - wrong, 0) + " of " + number(lines.size(), 0);
  }

  private void compare(String set, String rebuilt, List<Series> all)
      throws IOException, InterruptedException {
    long start = System.nanoTime();
    all.forEach(series -> table(series.members, series.core));
    double seconds = Timing.secondsSince(start);
    PeerResult rdkit =
        peer(
            "rdkit_rgroups.py",
            all.stream().map(it -> it.core + "\t" + String.join("\t", it.members)).toList());
    Map<Integer, List<String[]>> tables =
        rdkit.lines.stream()
            .map(line -> line.split("\t", -1))
            .collect(groupingBy(cells -> Integer.valueOf(cells[0])));
    TableSize ourSum = new TableSize(0, 0);
    TableSize theirSum = ourSum;
    int larger = 0;
    int withSharedCells = 0;
    for (Map.Entry<Integer, List<String[]>> table : tables.entrySet()) {
      // We also match other tautomers, so the sizes are compared on the members that RDKit matches.
      Series series = all.get(table.getKey());
      List<String[]> rows = table.getValue();
      List<String> members =
          rows.stream().map(cells -> series.members.get(Integer.parseInt(cells[1]))).toList();
      TableSize ours = TableSize.of(table(members, series.core));
      TableSize theirs = TableSize.of(rows.stream().map(RGroupsBenchmark::groups).toList());
      ourSum = ourSum.plus(ours);
      theirSum = theirSum.plus(theirs);
      if (ours.exceeds(theirs)) {
        larger++;
        withSharedCells += rows.stream().anyMatch(RGroupsBenchmark::repeatsAPoint) ? 1 : 0;
      }
    }
    MarkdownTable.row(
        set,
        rebuilt,
        number(tables.size(), 0),
        number((double) ourSum.columns(), 0),
        number((double) theirSum.columns(), 0),
        number((double) ourSum.groups(), 0),
        number((double) theirSum.groups(), 0),
        number(larger, 0),
        number(withSharedCells, 0),
        number(seconds / rdkit.seconds, 3));
  }

  private static List<Map<String, String>> table(List<String> members, String core) {
    return RGroupTable.ofCore(members, core, PREPARER, () -> {}).rows().stream()
        .map(Row::groups)
        .toList();
  }

  private static Map<String, String> groups(String[] cells) {
    Map<String, String> groups = new HashMap<>();
    for (int i = 2; i < cells.length; i++) {
      String[] keyAndGroup = cells[i].split("=", 2);
      groups.put(keyAndGroup[0], keyAndGroup[1]);
    }
    return groups;
  }

  // RDKit may put two bonds of one atom into one column, which molzip cannot join.
  private static boolean repeatsAPoint(String[] cells) {
    return groups(cells).entrySet().stream()
        .anyMatch(
            cell -> {
              String point = "[*:" + cell.getKey().substring(1) + "]";
              return cell.getValue().indexOf(point) < cell.getValue().lastIndexOf(point);
            });
  }

  private record PeerResult(List<String> lines, double seconds) {}

  private PeerResult peer(String script, List<String> lines)
      throws IOException, InterruptedException {
    Path input = Files.write(Files.createTempFile("rgroups", ".tsv"), lines);
    Path output = Files.createTempFile("rgroups", ".tsv");
    try {
      double seconds = PeerCommand.script(python, script).run(input, output).seconds();
      return new PeerResult(Files.readAllLines(output), seconds);
    } finally {
      Files.delete(input);
      Files.delete(output);
    }
  }
}
