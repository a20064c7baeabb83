package org.struclus.procedures.report;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Node;
import org.struclus.cluster.Assignment;
import org.struclus.config.Suggestions;
import org.struclus.graph.LabelledGraph;
import org.struclus.procedures.report.ReportContents.Group;
import org.struclus.procedures.report.ReportContents.Representative;
import org.struclus.procedures.report.ReportContents.Size;
import org.struclus.procedures.runtime.Job;
import org.struclus.procedures.runtime.MemoryReservation.Need;
import org.struclus.procedures.store.NodeReads;
import org.struclus.procedures.store.StoredModel.Keys;
import org.struclus.procedures.store.StoredModel.Types;
import org.struclus.procedures.store.model.Labelling;
import org.struclus.procedures.store.model.ModelReader;
import org.struclus.procedures.store.model.RepresentativeReader;

/** Decides which clusters get a card and which a row, and reads them. */
public final class ContentsReader {
  // Text counts several times: as a part, in the growing page and in the finished one.
  private static final long BYTES_PER_DRAWING = 30_000;
  private static final long BYTES_PER_GROUP = 4_000;
  private static final long BYTES_PER_NAME = 300;
  private static final long BYTES_PER_VALUE = 32;
  private static final int DRAWN_REPRESENTATIVES = 3;

  private final Node clustering;
  private final ReportConfig config;
  private final Labelling labelling;
  private final MemberScan scan;

  private enum Place {
    CARD,
    ROW,
    NOISE,
    LEFT_OUT
  }

  private record Stored(Node node, int id, int size) {}

  private record Placed(Stored group, Place place) {}

  private record Read(Place place, Group group, MemberScan.Result members) {}

  private ContentsReader(Node clustering, ReportConfig config, Job job) {
    this.clustering = clustering;
    this.config = config;
    labelling = RepresentativeReader.labelling(clustering);
    scan = new MemberScan(clustering, labelling, config.property(), job::checkCancelled);
  }

  /** Call it inside {@code Catalog.reading}. */
  public static ReportContents read(Node clustering, ReportConfig config, Job job) {
    return new ContentsReader(clustering, config, job).read(job);
  }

  private ReportContents read(Job job) {
    List<Stored> clusters =
        NodeReads.children(clustering, Types.HAS_CLUSTER).stream()
            .map(node -> stored(node, NodeReads.integer(node, Keys.CLUSTER_ID)))
            .sorted(Comparator.comparingInt(Stored::size).reversed().thenComparingInt(Stored::id))
            .toList();
    List<Placed> groups = place(clusters);
    int names = namesOfEach(groups);
    job.memory().atLeast(need(groups, names));
    List<Read> read = groups.stream().map(placed -> read(placed, names)).toList();
    Map<String, Object> run = clustering.getAllProperties();
    return new ReportContents(
        config,
        run,
        labelling,
        NodeReads.flag(clustering, Keys.RING_MARKS),
        clusters.stream().map(cluster -> new Size(cluster.id, cluster.size)).toList(),
        at(Place.CARD, read),
        at(Place.ROW, read),
        at(Place.NOISE, read).get(0),
        overall(read));
  }

  private List<Placed> place(List<Stored> clusters) {
    Set<Long> chosen = config.clusterIds();
    for (long id : chosen == null ? new HashSet<Long>() : chosen) {
      if (id < 0 || id >= clusters.size()) {
        throw new IllegalArgumentException(
            "`%s` names the cluster %s, but the clustering has %s clusters, numbered from 0."
                .formatted(ReportConfig.CLUSTER_IDS, id, clusters.size()));
      }
    }
    List<Placed> groups = new ArrayList<>();
    Node noise =
        NodeReads.children(clustering, Types.HAS_NOISE).stream()
            .findFirst()
            .orElseThrow(() -> ModelReader.damaged(clustering, "it has no :Noise node"));
    groups.add(new Placed(stored(noise, Assignment.NOISE), Place.NOISE));
    int cards = 0;
    int rows = 0;
    for (Stored cluster : clusters) {
      if (cards < config.maxClusters() && (chosen == null || chosen.contains((long) cluster.id))) {
        groups.add(new Placed(cluster, Place.CARD));
        cards++;
      } else if (rows < config.maxRows()) {
        groups.add(new Placed(cluster, Place.ROW));
        rows++;
      } else if (config.property() != null) {
        groups.add(new Placed(cluster, Place.LEFT_OUT));
      }
    }
    return groups;
  }

  private Need need(List<Placed> groups, int names) {
    long bytes = 0;
    for (Placed placed : groups) {
      int size = placed.group.size;
      int drawings =
          switch (placed.place) {
            case CARD -> DRAWN_REPRESENTATIVES + Math.min(size, config.members());
            case NOISE -> Math.min(size, config.noiseSample());
            case ROW, LEFT_OUT -> 0;
          };
      bytes += BYTES_PER_GROUP + drawings * BYTES_PER_DRAWING + size * BYTES_PER_VALUE;
      bytes += placed.place == Place.LEFT_OUT ? 0 : Math.min(size, names) * BYTES_PER_NAME;
    }
    return new Need(
        bytes,
        "This report",
        "lower `%s`, `%s` or `%s`"
            .formatted(ReportConfig.MAX_CLUSTERS, ReportConfig.MAX_ROWS, ReportConfig.MAX_NAMES));
  }

  /** Shares the names out evenly. What a small group does not need goes to the larger ones. */
  private int namesOfEach(List<Placed> groups) {
    int[] sizes =
        groups.stream()
            .filter(it -> it.place != Place.LEFT_OUT)
            .mapToInt(it -> it.group.size)
            .sorted()
            .toArray();
    int left = config.maxNames();
    for (int i = 0; i < sizes.length; i++) {
      int share = left / (sizes.length - i);
      if (sizes[i] > share) {
        return share;
      }
      left -= sizes[i];
    }
    return config.maxNames();
  }

  private Read read(Placed placed, int names) {
    Stored group = placed.group;
    Node node = group.node;
    MemberScan.Result members =
        switch (placed.place) {
          case CARD -> scan.typical(node, config.members(), names);
          case ROW -> scan.typical(node, 0, names);
          case NOISE -> scan.sample(node, config.noiseSample(), names);
          case LEFT_OUT -> scan.sample(node, 0, 0);
        };
    boolean noise = placed.place == Place.NOISE;
    List<Node> representatives = RepresentativeReader.of(node);
    if (!noise && representatives.isEmpty()) {
      throw ModelReader.damaged(clustering, "a cluster has no representative");
    }
    return new Read(
        placed.place,
        new Group(
            group.id,
            group.size,
            noise ? 0 : NodeReads.required(node, Keys.COVERAGE, Double.class),
            representatives.stream().map(ContentsReader::representative).toList(),
            placed.place == Place.CARD ? patterns(representatives) : List.of(),
            members.shown(),
            members.names(),
            FiveNumbers.of(members.values())),
        members);
  }

  private static Representative representative(Node node) {
    return new Representative(
        node.getProperty(Keys.NAME, "").toString(),
        node.getProperty(Keys.SMARTS, "").toString(),
        NodeReads.integer(node, Keys.SIZE),
        NodeReads.required(node, Keys.SUPPORT, Double.class),
        NodeReads.required(node, Keys.SPECIFICITY, Double.class));
  }

  private List<LabelledGraph> patterns(List<Node> representatives) {
    try {
      return representatives.stream()
          .map(it -> RepresentativeReader.pattern(it, labelling))
          .toList();
    } catch (IllegalArgumentException e) {
      throw ModelReader.damaged(clustering, String.valueOf(e.getMessage()));
    }
  }

  private @Nullable FiveNumbers overall(List<Read> read) {
    String property = config.property();
    if (property == null) {
      return null;
    }
    DoubleArrayList values = new DoubleArrayList();
    Set<String> numeric = new TreeSet<>();
    for (Read one : read) {
      values.addAll(one.members.values());
      numeric.addAll(one.members.otherNumericKeys());
    }
    if (values.isEmpty()) {
      throw new IllegalArgumentException(
          "No member of the clustering '%s' has a number in the property '%s'. %s"
              .formatted(
                  clustering.getProperty(Keys.NAME),
                  property,
                  Suggestions.among("numeric properties", property, numeric)));
    }
    return FiveNumbers.of(values);
  }

  private static List<Group> at(Place place, List<Read> read) {
    return read.stream().filter(one -> one.place == place).map(Read::group).toList();
  }

  // The stored size still counts the members that a user has deleted since.
  private static Stored stored(Node group, int id) {
    return new Stored(group, id, group.getDegree(Types.IN_CLUSTER, Direction.INCOMING));
  }
}
