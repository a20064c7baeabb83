package org.struclus.launcher.clustering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.struclus.chemistry.Preparer;
import org.struclus.chemistry.Substructure;
import org.struclus.cluster.Assignment;
import org.struclus.cluster.ClusterSummary;
import org.struclus.cluster.Clustering;
import org.struclus.export.ClusterTable;
import org.struclus.export.MemberTable;
import org.struclus.launcher.local.ProgressBar;
import org.struclus.names.CoreNames;
import org.struclus.rgroups.RGroupTable;
import org.struclus.work.Workers;

/** Describes each cluster and takes its members apart, for the two tables. */
final class ResultLines {
  private final Clustering clustering;
  private final List<FileMolecule> molecules;
  private final Preparer preparer;
  private final Workers workers;
  private final AtomicLong done = new AtomicLong();

  /** The clusters by their ids, and the members cluster by cluster with the noise last. */
  record Tables(List<ClusterTable.Line> clusters, List<MemberTable.Line> members) {}

  ResultLines(
      Clustering clustering, List<FileMolecule> molecules, Preparer preparer, Workers workers) {
    this.clustering = clustering;
    this.molecules = molecules;
    this.preparer = preparer;
    this.workers = workers;
  }

  ProgressBar.State state() {
    return new ProgressBar.State(
        done.doubleValue() / (molecules.size() - clustering.noiseCount()), "");
  }

  Tables make() {
    Map<Integer, List<Integer>> groups =
        IntStream.range(0, molecules.size())
            .boxed()
            .sorted(Comparator.comparing(molecules::get, FileMolecule.ORDER))
            .collect(Collectors.groupingBy(i -> clustering.assignment(i).cluster()));
    Tables all = new Tables(new ArrayList<>(), new ArrayList<>());
    for (Tables one :
        workers.map(
            clustering.model().clusters().size(),
            () -> groups,
            (members, id) -> ofCluster(id, members.getOrDefault(id, List.of())))) {
      all.clusters.addAll(one.clusters);
      all.members.addAll(one.members);
    }
    for (int molecule : groups.getOrDefault(Assignment.NOISE, List.of())) {
      all.members.add(line(molecule, null, null, List.of()));
    }
    return all;
  }

  private Tables ofCluster(int id, List<Integer> members) {
    List<Substructure> cores =
        clustering.model().clusters().get(id).representatives().stream()
            .map(pattern -> new Substructure(pattern, clustering.model().ringMarks()))
            .toList();
    List<String> smarts = cores.stream().map(preparer::smarts).toList();
    List<RGroupTable.Row> rows =
        RGroupTable.ofCluster(
                members, i -> molecules.get(i).parent(), cores, workers::checkCancelled)
            .rows();
    // Members share their cores and many groups, which saves much of the heap.
    Map<String, String> shared = new HashMap<>();
    List<MemberTable.Line> lines = new ArrayList<>();
    for (int i = 0; i < members.size(); i++) {
      int molecule = members.get(i);
      String core = rows.get(i).core();
      lines.add(
          line(
              molecule,
              smarts.get(clustering.assignment(molecule).representative()),
              core == null ? null : shared.computeIfAbsent(core, text -> text),
              byPosition(rows.get(i).groups(), shared)));
    }
    done.addAndGet(members.size());
    Substructure best = cores.get(0);
    ClusterSummary summary = clustering.summary(id);
    return new Tables(
        List.of(
            new ClusterTable.Line(
                id,
                summary.size(),
                best.smiles(),
                smarts.get(0),
                CoreNames.of(best),
                summary.coverage())),
        lines);
  }

  private static List<@Nullable String> byPosition(
      Map<String, String> groups, Map<String, String> shared) {
    @Nullable String[] positions =
        new String[groups.keySet().stream().mapToInt(ResultLines::number).max().orElse(0)];
    groups.forEach(
        (position, group) ->
            positions[number(position) - 1] = shared.computeIfAbsent(group, text -> text));
    return Arrays.asList(positions);
  }

  private static int number(String position) {
    return Integer.parseInt(position.substring("R".length()));
  }

  private MemberTable.Line line(
      int number, @Nullable String smarts, @Nullable String core, List<@Nullable String> groups) {
    FileMolecule molecule = molecules.get(number);
    return new MemberTable.Line(
        number,
        molecule.id(),
        molecule.smiles(),
        clustering.assignment(number),
        smarts,
        core,
        groups);
  }
}
