package org.struclus.procedures.store.write;

import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;
import org.struclus.cluster.Assignment;
import org.struclus.cluster.Cluster;
import org.struclus.cluster.ClusterSummary;
import org.struclus.graph.LabelledGraph;
import org.struclus.labelling.Labelling;
import org.struclus.procedures.runtime.JobProgress;
import org.struclus.procedures.store.Batches;
import org.struclus.procedures.store.Member;
import org.struclus.procedures.store.NodeReads;
import org.struclus.procedures.store.SizedWrites;
import org.struclus.procedures.store.StoredModel.Keys;
import org.struclus.procedures.store.StoredModel.Labels;
import org.struclus.procedures.store.StoredModel.Types;
import org.struclus.procedures.store.catalog.Catalog;
import org.struclus.procedures.store.model.PatternNodes;
import org.struclus.procedures.store.model.StoredLabelling;

/** Builds a clustering under the unpublished labels, in batches, for {@link Catalog#replace}. */
public final class ClusteringWriter {
  private static final int CLUSTER_BATCH = 50;
  private static final int MEMBERSHIP_BATCH = 5_000;

  private final Batches batches;
  private final String name;
  private final ClusteringToWrite clustering;
  private final Labelling labelling;
  private final boolean labelVertices;

  public ClusteringWriter(
      Batches batches, String name, ClusteringToWrite clustering, boolean labelVertices) {
    this.labelVertices = labelVertices;
    this.batches = batches;
    this.name = name;
    this.clustering = clustering;
    labelling = clustering.labelling();
  }

  /**
   * Writes everything below the root.
   *
   * @param properties the run's configuration and summary
   */
  public LostMembers write(String rootId, Map<String, Object> properties) {
    JobProgress progress = batches.job().progress();
    progress.phase("writing clusters", clustering.summaries().size());
    // The noise, and then the clusters by their ids.
    List<String> groupIds = new ArrayList<>();
    groupIds.add(batches.write(transaction -> writeRoot(transaction, rootId, properties)));
    groupIds.addAll(
        batches.writeEach(
            IntStream.range(0, clustering.summaries().size()).boxed().toList(),
            CLUSTER_BATCH,
            this::changesOf,
            clustering.exemplars()::get,
            (transaction, cluster) -> writeCluster(transaction, rootId, cluster)));
    progress.phase("writing memberships", clustering.memberCount());
    LostMembers losses = new LostMembers();
    for (List<Placement> round : clustering.placements()) {
      List<Boolean> written =
          batches.writeEach(
              round,
              MEMBERSHIP_BATCH,
              placement -> 1,
              Placement::member,
              (transaction, placement) -> writeMembership(transaction, placement, groupIds));
      IntStream.range(0, round.size())
          .filter(i -> !written.get(i))
          .forEach(i -> losses.add(round.get(i)));
    }
    if (losses.count() == clustering.memberCount()) {
      Member first = losses.first().get(0);
      throw new IllegalStateException(
          "None of the %d members is in the database now, so nothing was published. The first is '%s' of the dataset '%s'."
              .formatted(losses.count(), first.id(), first.dataset()));
    } else if (losses.count() > 0) {
      discount(rootId, losses, groupIds);
    }
    return losses;
  }

  private String writeRoot(Transaction transaction, String rootId, Map<String, Object> properties) {
    Node root = transaction.getNodeByElementId(rootId);
    properties.forEach(root::setProperty);
    StoredLabelling.of(labelling).properties().forEach(root::setProperty);
    root.setProperty(Keys.CREATED_AT, ZonedDateTime.now(ZoneOffset.UTC));
    root.setProperty(Keys.COVERAGE_FLOOR, clustering.model().minCoverage());
    root.setProperty(Keys.RING_MARKS, clustering.model().ringMarks());
    Node noise = newGroup(transaction, "Noise", clustering.noiseCount());
    root.createRelationshipTo(noise, Types.HAS_NOISE);
    return noise.getElementId();
  }

  // A vertex comes with the relationship from its representative.
  private long changesOf(int clusterId) {
    return 3
        + clustering.model().clusters().get(clusterId).representatives().stream()
            .mapToLong(pattern -> 2L + pattern.size() + pattern.vertexCount())
            .sum();
  }

  private String writeCluster(Transaction transaction, String rootId, int clusterId) {
    ClusterSummary summary = clustering.summaries().get(clusterId);
    Cluster cluster = clustering.model().clusters().get(clusterId);
    Member typical = clustering.exemplars().get(clusterId);
    Optional<Node> exemplar = typical.node(transaction);
    Node node = newGroup(transaction, caption(clusterId, exemplar, typical), summary.size());
    node.setProperty(Keys.CLUSTER_ID, (long) clusterId);
    node.setProperty(Keys.COVERAGE, summary.coverage());
    node.setProperty(Keys.TIE_BREAK, cluster.tieBreak());
    transaction.getNodeByElementId(rootId).createRelationshipTo(node, Types.HAS_CLUSTER);
    exemplar.ifPresent(member -> node.createRelationshipTo(member, Types.HAS_EXEMPLAR));
    boolean ringMarks = clustering.model().ringMarks();
    for (int rank = 0; rank < cluster.representatives().size(); rank++) {
      LabelledGraph pattern = cluster.representatives().get(rank);
      Node representative = transaction.createNode(Labels.UNPUBLISHED_PART);
      StoredLabelling.of(labelling)
          .describe(pattern, ringMarks)
          .forEach(representative::setProperty);
      representative.setProperty(Keys.SUPPORT, summary.support().get(rank));
      representative.setProperty(Keys.SPECIFICITY, summary.specificity().get(rank));
      node.createRelationshipTo(representative, Types.HAS_REPRESENTATIVE)
          .setProperty(Keys.RANK, (long) rank);
      PatternNodes.write(transaction, representative, pattern, labelling, ringMarks, labelVertices);
    }
    return node.getElementId();
  }

  private static boolean writeMembership(
      Transaction transaction, Placement placement, List<String> groupIds) {
    Optional<Node> member = placement.member().node(transaction);
    Assignment to = placement.assignment();
    member.ifPresent(
        node ->
            Placement.link(
                node, transaction.getNodeByElementId(groupIds.get(to.cluster() + 1)), to));
    return member.isPresent();
  }

  // Keeps the stored counts equal to the memberships that exist.
  private void discount(String rootId, LostMembers losses, List<String> groupIds) {
    new SizedWrites(batches)
        .inParts(
            losses.groups().mapToObj(groupIds::get).toList(),
            groupId -> 2,
            part -> batches.write(transaction -> recount(transaction, rootId, part)));
    batches.write(
        transaction -> {
          Node root = transaction.getNodeByElementId(rootId);
          root.setProperty(Keys.SKIPPED, NodeReads.integer(root, Keys.SKIPPED) + losses.count());
          return root;
        });
  }

  private static Node recount(Transaction transaction, String rootId, List<String> groupIds) {
    Node root = transaction.getNodeByElementId(rootId);
    ClusterTotals totals = new ClusterTotals(root);
    groupIds.forEach(group -> totals.update(transaction.getNodeByElementId(group), 0, 0));
    totals.finish();
    return root;
  }

  private Node newGroup(Transaction transaction, String caption, long size) {
    Node group = transaction.createNode(Labels.UNPUBLISHED_PART);
    group.setProperty(Keys.NAME, caption);
    group.setProperty(Keys.CLUSTERING, name);
    group.setProperty(Keys.SIZE, size);
    return group;
  }

  private static String caption(int clusterId, Optional<Node> exemplar, Member member) {
    return "Cluster "
        + clusterId
        + exemplar
            .map(
                node ->
                    node.getProperty(Keys.NAME, null) instanceof String text ? text : member.id())
            .filter(like -> !like.equals(member.elementId()))
            .map(like -> " (like " + like + ")")
            .orElse("");
  }
}
