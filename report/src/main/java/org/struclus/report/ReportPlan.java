package org.struclus.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.struclus.activity.ActivityTally;
import org.struclus.cluster.Assignment;
import org.struclus.report.ReportContents.Group;
import org.struclus.report.ReportContents.Size;
import org.struclus.report.ReportSource.Cluster;
import org.struclus.report.ReportSource.Members;

/**
 * Decides which clusters get a card and which a row, and reads them. A plan is made from the sizes
 * alone, so that its memory is known before any member is read.
 *
 * <pre>{@code
 * ReportContents contents = new ReportPlan(source, config).read(workers::checkCancelled);
 * String html = new ReportPage(contents, workers).html();
 * }</pre>
 */
public final class ReportPlan {
  /** What a user can do if {@link #bytes} is too much. */
  public static final String REMEDY =
      "lower `%s`, `%s` or `%s`"
          .formatted(ReportConfig.MAX_CLUSTERS, ReportConfig.MAX_ROWS, ReportConfig.MAX_NAMES);

  // Text counts several times: as a part, in the growing page and in the finished one.
  private static final long BYTES_PER_DRAWING = 30_000;
  private static final long BYTES_PER_GROUP = 4_000;
  private static final long BYTES_PER_NAME = 300;
  private static final int DRAWN_REPRESENTATIVES = 3;
  private static final Comparator<Cluster> LARGEST_FIRST =
      Comparator.comparingInt(ReportPlan::size).reversed().thenComparingInt(Cluster::id);

  private final ReportConfig config;
  private final RunFacts run;
  private final List<Cluster> clusters;
  private final List<Placed> places;
  private final Members noise;
  private final int names;

  private enum Place {
    CARD,
    ROW,
    /** Not shown, but its values count among those of the whole clustering. */
    LEFT_OUT
  }

  private record Placed(Cluster cluster, Place place) {}

  /** Throws IllegalArgumentException if the configuration names a cluster that is not there. */
  public ReportPlan(ReportSource source, ReportConfig config) {
    this.config = config;
    run = source.run();
    clusters = source.clusters().stream().sorted(LARGEST_FIRST).toList();
    places = place(clusters, config);
    noise = source.noise();
    names = namesOfEach(places, noise, config.maxNames());
  }

  /** Estimates the heap that the contents and the page take. */
  public long bytes() {
    long bytes = bytes(noise.size(), Math.min(noise.size(), config.noiseSample()), names);
    for (Placed placed : places) {
      int size = size(placed.cluster);
      bytes +=
          switch (placed.place) {
            case CARD ->
                bytes(size, DRAWN_REPRESENTATIVES + Math.min(size, config.members()), names);
            case ROW -> bytes(size, 0, names);
            case LEFT_OUT -> bytes(size, 0, 0);
          };
    }
    return bytes;
  }

  private long bytes(int size, int drawings, int names) {
    return BYTES_PER_GROUP
        + (config.assay() == null
            ? 0
            : ActivityTally.BYTES_PER_GROUP + size * ActivityTally.BYTES_PER_MEMBER)
        + drawings * BYTES_PER_DRAWING
        + Math.min(size, names) * BYTES_PER_NAME;
  }

  /**
   * Reads what the page shows. Afterwards the source is no longer needed.
   *
   * @param cancellation throws when the reading is to stop
   */
  public ReportContents read(Runnable cancellation) {
    MemberScan scan = new MemberScan(config.assay(), cancellation);
    MemberScan.Result sample = scan.sample(Assignment.NOISE, noise, config.noiseSample(), names);
    List<Group> cards = new ArrayList<>();
    List<Group> rows = new ArrayList<>();
    for (Placed placed : places) {
      Cluster cluster = placed.cluster;
      if (placed.place == Place.LEFT_OUT) {
        scan.sample(cluster.id(), cluster.members(), 0, 0);
      } else {
        boolean card = placed.place == Place.CARD;
        MemberScan.Result members = scan.typical(cluster, card ? config.members() : 0, names);
        (card ? cards : rows).add(group(cluster, card, members));
      }
    }
    return new ReportContents(
        config,
        run,
        clusters.stream().map(cluster -> new Size(cluster.id(), size(cluster))).toList(),
        cards,
        rows,
        noiseGroup(sample),
        scan.results(
            run.name(), Stream.concat(Stream.of(noise), clusters.stream().map(Cluster::members))));
  }

  private static List<Placed> place(List<Cluster> clusters, ReportConfig config) {
    Set<Long> chosen = config.clusterIds();
    for (long id : chosen == null ? new HashSet<Long>() : chosen) {
      if (id < 0 || id >= clusters.size()) {
        throw new IllegalArgumentException(
            "`%s` names the cluster %s, but the clustering has %s clusters, numbered from 0."
                .formatted(ReportConfig.CLUSTER_IDS, id, clusters.size()));
      }
    }
    List<Placed> places = new ArrayList<>();
    int cards = 0;
    int rows = 0;
    for (Cluster cluster : clusters) {
      if (cards < config.maxClusters()
          && (chosen == null || chosen.contains((long) cluster.id()))) {
        places.add(new Placed(cluster, Place.CARD));
        cards++;
      } else if (rows < config.maxRows()) {
        places.add(new Placed(cluster, Place.ROW));
        rows++;
      } else if (config.assay() != null) {
        places.add(new Placed(cluster, Place.LEFT_OUT));
      }
    }
    return places;
  }

  /** Shares the names out evenly. What a small group does not need goes to the larger ones. */
  private static int namesOfEach(List<Placed> places, Members noise, int maxNames) {
    IntStream listed =
        places.stream().filter(it -> it.place != Place.LEFT_OUT).mapToInt(it -> size(it.cluster));
    int[] sizes = IntStream.concat(listed, IntStream.of(noise.size())).sorted().toArray();
    int left = maxNames;
    for (int i = 0; i < sizes.length; i++) {
      int share = left / (sizes.length - i);
      if (sizes[i] > share) {
        return share;
      }
      left -= sizes[i];
    }
    return maxNames;
  }

  private static Group group(Cluster cluster, boolean card, MemberScan.Result members) {
    return new Group(
        cluster.id(),
        size(cluster),
        cluster.coverage(),
        cluster.representatives(),
        card ? cluster.patterns() : List.of(),
        members.shown(),
        members.names());
  }

  private Group noiseGroup(MemberScan.Result sample) {
    return new Group(
        Assignment.NOISE, noise.size(), 0, List.of(), List.of(), sample.shown(), sample.names());
  }

  private static int size(Cluster cluster) {
    return cluster.members().size();
  }
}
