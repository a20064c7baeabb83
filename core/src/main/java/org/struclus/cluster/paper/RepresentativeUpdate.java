package org.struclus.cluster.paper;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import org.struclus.cluster.Assignment;
import org.struclus.cluster.Parameter;
import org.struclus.cluster.Parameters;
import org.struclus.cluster.corpus.Corpus;
import org.struclus.cluster.corpus.DistinctGraph;
import org.struclus.cluster.corpus.Workspace;
import org.struclus.cluster.loop.Partition;
import org.struclus.cluster.paper.GroupContrast.Standing;
import org.struclus.graph.LabelledGraph;

/**
 * Finds new representatives for the <em>groups</em> of a partition: its clusters, and after them
 * the noise. Each is mined at the support that its coverage gives it, and the candidates are
 * ranked.
 */
final class RepresentativeUpdate implements Serializable {
  private static final long serialVersionUID = 1;

  private record Group(double share, double meanGraphSize, double minSupport)
      implements Serializable {}

  private final Parameters parameters;
  private final Departures departures;
  private final Homogeneity homogeneity;
  private final CandidateMining mining;
  private final List<DistinctGraph> background;
  private final List<Group> groups = new ArrayList<>();

  /**
   * Prepares an update.
   *
   * @param background a sample of all the data, drawn from this partition
   */
  RepresentativeUpdate(
      Partition partition, List<DistinctGraph> background, Parameters parameters, long seed) {
    this.parameters = parameters;
    this.background = background;
    departures = Departures.of(parameters);
    homogeneity = Homogeneity.of(partition);
    mining = new CandidateMining(parameters, seed);
    for (int c = 0; c < partition.clusterCount(); c++) {
      groups.add(group(partition, c, partition.clusters().get(c).representatives()));
    }
    groups.add(group(partition, Assignment.NOISE, List.of()));
  }

  private Group group(Partition partition, int cluster, List<LabelledGraph> representatives) {
    double meanGraphSize = partition.meanGraphSize(cluster);
    return new Group(
        (double) partition.size(cluster) / partition.total(),
        meanGraphSize,
        homogeneity.minSupport(representatives, meanGraphSize, parameters));
  }

  /** Returns the representatives, if any, of each chosen group that has members. */
  SortedMap<Integer, List<LabelledGraph>> run(Corpus corpus, BitSet chosen) {
    int noise = groups.size() - 1;
    return corpus.groups(
        item -> chosen.get(groupOf(item, noise)) ? groupOf(item, noise) : -1,
        departures.sampleLimit(),
        Corpus.Reads.ALL,
        this::representatives);
  }

  private static int groupOf(DistinctGraph item, int noise) {
    return item.cluster == Assignment.NOISE ? noise : item.cluster;
  }

  private List<LabelledGraph> representatives(
      int id, List<DistinctGraph> members, Workspace workspace) {
    Group group = groups.get(id);
    List<DistinctGraph> others =
        background.stream().filter(item -> groupOf(item, groups.size() - 1) != id).toList();
    GroupContrast contrast = new GroupContrast(members, others, group.share);
    List<LabelledGraph> found = best(id, contrast, group.minSupport, workspace);
    // At a support near 1, two strangers hide a cluster's core. Its coverage then falls, and it
    // would be split before the next update could shed them.
    double next = homogeneity.minSupport(found, group.meanGraphSize, parameters);
    return departures.shedsAtOnce() && next < group.minSupport
        ? best(id, contrast, next, workspace)
        : found;
  }

  // Rank alone fills spare places with patterns that most graphs contain, which let strangers in.
  // Of two equals, the one mined first wins.
  private List<LabelledGraph> best(
      int id, GroupContrast contrast, double minSupport, Workspace workspace) {
    return mining.candidates(contrast.members(), minSupport, id, workspace).stream()
        .map(pattern -> contrast.standingOf(pattern, workspace))
        .filter(standing -> standing.specificity() >= departures.minSpecificity())
        .sorted(Comparator.comparingDouble(standing -> -standing.rank()))
        .limit(parameters.get(Parameter.MAX_REPRESENTATIVES))
        .map(Standing::pattern)
        .toList();
  }
}
