package org.struclus.report;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.struclus.activity.ActivityTally;
import org.struclus.activity.Assay;
import org.struclus.cluster.Assignment;
import org.struclus.hierarchy.CoreTree;
import org.struclus.report.ReportContents.Group;
import org.struclus.report.ReportContents.Size;
import org.struclus.report.ReportContents.Specimen;
import org.struclus.report.ReportSource.Cluster;
import org.struclus.report.ReportSource.Members;

/**
 * Decides what a page holds of each cluster, and reads that. A plan is made from the sizes alone,
 * so that its memory is known before any member is read.
 *
 * <pre>{@code
 * ReportContents contents = new ReportPlan(source, config).read(workers::checkCancelled);
 * String html = new ReportPage(contents, workers).html();
 * }</pre>
 */
public final class ReportPlan {
  /** What a user can do if {@link #bytes} is too much. */
  public static final String REMEDY =
      "lower `%s`, `%s`, `%s` or `%s`"
          .formatted(
              ReportConfig.MAX_MOLECULES,
              ReportConfig.MAX_CORES,
              ReportConfig.MAX_ROWS,
              ReportConfig.MAX_NAMES);

  // Text counts several times: as a part, in the growing page and in the finished one. A drawn
  // member also has its structure, its properties and its share of an R-group table in the making.
  private static final long BYTES_PER_DRAWING = 16_000;
  private static final long BYTES_PER_ROW = 20_000;
  private static final long BYTES_PER_CLUSTER = 500;
  private static final long BYTES_PER_NAME = 400;
  private static final long BYTES_PER_SMILES = 200;
  private static final long BYTES_PER_CORE = 1_000;
  private static final long BYTES_PER_TILE = 10_000;
  private static final long BYTES_PER_PLACE = 12;
  private static final Comparator<Cluster> LARGEST_FIRST =
      Comparator.comparingInt(ReportPlan::size).reversed().thenComparingInt(Cluster::id);

  private final ReportSource source;
  private final ReportConfig config;
  private final RunFacts run;
  private final List<Cluster> clusters;
  private final Members noise;
  private final long total;
  private final PageLimits limits;

  /** Throws IllegalArgumentException if the configuration names a cluster that is not there. */
  public ReportPlan(ReportSource source, ReportConfig config) {
    this.source = source;
    this.config = config;
    run = source.run();
    clusters = source.clusters().stream().sorted(LARGEST_FIRST).toList();
    noise = source.noise();
    long clustered = clusters.stream().mapToLong(ReportPlan::size).sum();
    total = clustered + noise.size();
    limits = PageLimits.of(config, clusters.size(), clustered, noise.size());
    for (long id : requireNonNullElse(config.clusterIds(), Set.<Long>of())) {
      if (id < 0 || id >= clusters.size()) {
        throw new IllegalArgumentException(
            "`%s` names the cluster %s, but the clustering has %s clusters, numbered from 0."
                .formatted(ReportConfig.CLUSTER_IDS, id, clusters.size()));
      }
    }
  }

  /** Estimates the heap that the contents and the page take, whichever clusters prove the best. */
  public long bytes() {
    long inClusters =
        clusters.stream()
            .filter(this::mayBeDrawn)
            .limit(limits.clusters())
            .mapToLong(cluster -> Math.min(size(cluster), limits.membersOfEach()))
            .sum();
    long tally =
        clusters.size() * ActivityTally.BYTES_PER_GROUP + total * ActivityTally.BYTES_PER_MEMBER;
    return (Math.min(inClusters, limits.members()) + limits.noise()) * BYTES_PER_DRAWING
        + Math.min(clusters.size(), limits.clusters() + config.maxRows()) * BYTES_PER_ROW
        + Math.min(total, config.maxNames()) * BYTES_PER_NAME
        + (namesAll() ? total * BYTES_PER_SMILES : 0)
        + (clusters.size() + 1) * BYTES_PER_CLUSTER
        + (config.assay() == null ? 0 : tally)
        + mapBytes();
  }

  private long mapBytes() {
    int cores = source.coreCount();
    // A value is held as it was read, and then in the tally.
    long perMember =
        BYTES_PER_PLACE + (config.assay() == null ? 0 : 2 * ActivityTally.BYTES_PER_MEMBER);
    return cores == 0
        ? 0
        : cores * BYTES_PER_CORE
            + Math.min(cores, limits.cores()) * BYTES_PER_TILE
            + total * perMember;
  }

  /**
   * Reads what the page shows. Afterwards the source is no longer needed.
   *
   * @param cancellation throws when the reading is to stop
   */
  public ReportContents read(Runnable cancellation) {
    AssayResults results = results(cancellation);
    List<Cluster> ranked = new ArrayList<>(clusters);
    if (results != null) {
      ranked.sort(Comparator.comparingInt(cluster -> results.ranking().place(cluster.id())));
    }
    // The best and the largest take turns.
    Set<Cluster> preferred = new LinkedHashSet<>();
    for (int i = 0; i < clusters.size(); i++) {
      preferred.addAll(List.of(ranked.get(i), clusters.get(i)));
    }
    Set<Cluster> drawn = first(preferred, this::mayBeDrawn, limits.clusters());
    Set<Cluster> listed = first(preferred, cluster -> !drawn.contains(cluster), config.maxRows());
    listed.addAll(drawn);
    if (!namesAll()) {
      ranked.retainAll(listed);
    }
    int drawnOfEach =
        Math.min(limits.membersOfEach(), PageLimits.evenShare(limits.members(), sizes(drawn)));
    int namedOfEach =
        PageLimits.evenShare(
            config.maxNames(), IntStream.concat(sizes(ranked), IntStream.of(noise.size())));

    MemberScan scan = new MemberScan(config, results, namesAll(), cancellation);
    List<Group> groups = new ArrayList<>();
    for (Cluster cluster : ranked) {
      int count = drawn.contains(cluster) ? drawnOfEach : 0;
      groups.add(
          group(cluster, listed.contains(cluster), scan.of(cluster, count, namedOfEach), count));
    }
    Group noiseGroup = noiseGroup(scan.ofNoise(noise, limits.noise(), namedOfEach));
    return new ReportContents(
        config,
        run,
        clusters.stream().map(cluster -> new Size(cluster.id(), size(cluster))).toList(),
        groups,
        noiseGroup,
        results,
        map(cancellation),
        PropertyColumns.of(
            Stream.concat(groups.stream(), Stream.of(noiseGroup))
                .flatMap(group -> group.drawnMembers().stream())
                .toList(),
            config));
  }

  private @Nullable AssayResults results(Runnable cancellation) {
    Assay assay = config.assay();
    if (assay == null) {
      return null;
    }
    return AssayResults.read(assay, run.name(), groups(), cancellation);
  }

  private @Nullable CoreMap map(Runnable cancellation) {
    CoreTree tree = source.tree(cancellation);
    return tree == null
        ? null
        : CoreMap.read(tree, groups().values(), config.assay(), limits.cores(), cancellation);
  }

  private Map<Integer, Members> groups() {
    Map<Integer, Members> groups = new TreeMap<>(Map.of(Assignment.NOISE, noise));
    clusters.forEach(cluster -> groups.put(cluster.id(), cluster.members()));
    return groups;
  }

  private boolean namesAll() {
    return total <= config.maxNames();
  }

  private boolean mayBeDrawn(Cluster cluster) {
    Set<Long> chosen = config.clusterIds();
    return chosen == null || chosen.contains((long) cluster.id());
  }

  private static Set<Cluster> first(Set<Cluster> ordered, Predicate<Cluster> wanted, int count) {
    return ordered.stream()
        .filter(wanted)
        .limit(count)
        .collect(Collectors.toCollection(HashSet::new));
  }

  private static Group group(Cluster cluster, boolean listed, List<Specimen> members, int drawn) {
    return new Group(
        cluster.id(),
        size(cluster),
        cluster.coverage(),
        listed ? cluster.representatives() : List.of(),
        listed ? cluster.patterns() : List.of(),
        members,
        Math.min(drawn, members.size()));
  }

  private Group noiseGroup(List<Specimen> members) {
    int drawn = Math.min(limits.noise(), members.size());
    return new Group(Assignment.NOISE, noise.size(), 0, List.of(), List.of(), members, drawn);
  }

  private static IntStream sizes(Collection<Cluster> clusters) {
    return clusters.stream().mapToInt(ReportPlan::size);
  }

  private static int size(Cluster cluster) {
    return cluster.members().size();
  }
}
