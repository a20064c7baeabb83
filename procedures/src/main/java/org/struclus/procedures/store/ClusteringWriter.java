package org.struclus.procedures.store;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Transaction;
import org.struclus.cluster.Assignment;
import org.struclus.cluster.Cluster;
import org.struclus.cluster.ClusterSummary;
import org.struclus.cluster.Clustering;
import org.struclus.graph.LabelledGraph;
import org.struclus.procedures.pool.Progress;
import org.struclus.procedures.store.StoredModel.Keys;
import org.struclus.procedures.store.StoredModel.Labels;
import org.struclus.procedures.store.StoredModel.Types;

/** Builds a clustering under the unpublished labels, in batches, for {@link Catalog#replace}. */
public final class ClusteringWriter {
  private static final int CLUSTER_BATCH = 50;
  private static final int MEMBERSHIP_BATCH = 5_000;

  private final Batches batches;
  private final String name;
  private final Clustering clustering;
  private final Labelling labelling;
  private final List<Member> members;
  private final int[] exemplars;

  /**
   * Prepares to write.
   *
   * @param members the node of each of the clustering's graphs
   * @param exemplars the graph that stands for each cluster
   */
  public ClusteringWriter(
      Batches batches,
      String name,
      Clustering clustering,
      Labelling labelling,
      List<Member> members,
      int[] exemplars) {
    this.batches = batches;
    this.name = name;
    this.clustering = clustering;
    this.labelling = labelling;
    this.members = members;
    this.exemplars = exemplars;
  }

  /**
   * Writes everything below the root.
   *
   * @param properties the run's configuration and summary
   * @return the indexes of the graphs whose nodes were deleted during the run
   */
  public List<Integer> write(String rootId, Map<String, Object> properties) {
    Progress progress = batches.job().progress();
    progress.phase("writing clusters", clustering.model().clusters().size());
    String noiseId = batches.write(transaction -> writeRoot(transaction, rootId, properties));
    List<String> clusterIds =
        batches.writeEach(
            IntStream.range(0, clustering.model().clusters().size()).boxed().toList(),
            CLUSTER_BATCH,
            cluster -> members.get(exemplars[cluster]),
            (transaction, cluster) -> writeCluster(transaction, rootId, cluster));
    Function<Integer, String> groupId =
        graph -> clusterOf(graph) < 0 ? noiseId : clusterIds.get(clusterOf(graph));
    progress.phase("writing memberships", members.size());
    List<Integer> graphs = byCluster();
    List<Boolean> written =
        batches.writeEach(
            graphs,
            MEMBERSHIP_BATCH,
            members::get,
            (transaction, graph) -> writeMembership(transaction, graph, groupId.apply(graph)));
    List<Integer> lost =
        IntStream.range(0, graphs.size())
            .filter(i -> !written.get(i))
            .mapToObj(graphs::get)
            .toList();
    if (!lost.isEmpty()) {
      batches.write(transaction -> discount(transaction, rootId, lost, groupId));
    }
    return lost;
  }

  // In this order, batches that run side by side seldom want the same cluster's lock.
  private List<Integer> byCluster() {
    int[] graphs = IntStream.range(0, members.size()).toArray();
    int[] clusters = IntStream.of(graphs).map(this::clusterOf).toArray();
    IntArrays.radixSort(clusters, graphs);
    return IntArrayList.wrap(graphs);
  }

  private String writeRoot(Transaction transaction, String rootId, Map<String, Object> properties) {
    Node root = transaction.getNodeByElementId(rootId);
    properties.forEach(root::setProperty);
    labelling.properties().forEach(root::setProperty);
    if (properties.containsKey(Keys.NODES)) {
      commonDataset().ifPresent(dataset -> root.setProperty(Keys.COMMON_DATASET, dataset));
    }
    root.setProperty(Keys.CREATED_AT, ZonedDateTime.now(ZoneOffset.UTC));
    root.setProperty(Keys.COVERAGE_FLOOR, clustering.model().minCoverage());
    root.setProperty(Keys.RING_MARKS, clustering.model().ringMarks());
    Node noise = newGroup(transaction, "Noise", clustering.noiseCount());
    root.createRelationshipTo(noise, Types.HAS_NOISE);
    return noise.getElementId();
  }

  private Optional<String> commonDataset() {
    return Optional.of(members.get(0).dataset())
        .filter(first -> !first.isBlank())
        .filter(first -> members.stream().allMatch(member -> member.dataset().equals(first)));
  }

  private String writeCluster(Transaction transaction, String rootId, int clusterId) {
    ClusterSummary summary = clustering.summary(clusterId);
    Cluster cluster = clustering.model().clusters().get(clusterId);
    Optional<Node> exemplar = member(transaction, exemplars[clusterId]);
    Node node =
        newGroup(
            transaction,
            caption(clusterId, exemplar, members.get(exemplars[clusterId])),
            summary.size());
    node.setProperty(Keys.CLUSTER_ID, (long) clusterId);
    node.setProperty(Keys.COVERAGE, summary.coverage());
    node.setProperty(Keys.TIE_BREAK, cluster.tieBreak());
    transaction.getNodeByElementId(rootId).createRelationshipTo(node, Types.HAS_CLUSTER);
    exemplar.ifPresent(member -> node.createRelationshipTo(member, Types.HAS_EXEMPLAR));
    boolean ringMarks = clustering.model().ringMarks();
    for (int rank = 0; rank < cluster.representatives().size(); rank++) {
      LabelledGraph pattern = cluster.representatives().get(rank);
      Node representative = transaction.createNode(Labels.UNPUBLISHED_PART);
      labelling.describe(pattern, ringMarks).forEach(representative::setProperty);
      representative.setProperty(Keys.SUPPORT, summary.support().get(rank));
      representative.setProperty(Keys.SPECIFICITY, summary.specificity().get(rank));
      node.createRelationshipTo(representative, Types.HAS_REPRESENTATIVE)
          .setProperty(Keys.RANK, (long) rank);
      Patterns.write(transaction, representative, pattern, labelling, ringMarks);
    }
    return node.getElementId();
  }

  private boolean writeMembership(Transaction transaction, int graph, String groupId) {
    Optional<Node> member = member(transaction, graph);
    if (member.isEmpty()) {
      return false;
    }
    Relationship membership =
        member
            .get()
            .createRelationshipTo(transaction.getNodeByElementId(groupId), Types.IN_CLUSTER);
    if (clusterOf(graph) >= 0) {
      Assignment to = clustering.assignment(graph);
      membership.setProperty(Keys.COVERAGE, to.coverage());
      membership.setProperty(Keys.RANK, (long) to.representative());
    }
    return true;
  }

  // Keeps the stored counts equal to the memberships that exist.
  private Node discount(
      Transaction transaction,
      String rootId,
      List<Integer> lost,
      Function<Integer, String> groupId) {
    Node root = transaction.getNodeByElementId(rootId);
    Totals totals = new Totals(root);
    lost.stream()
        .map(groupId)
        .distinct()
        .forEach(group -> totals.update(transaction.getNodeByElementId(group), 0, 0));
    totals.finish();
    root.setProperty(Keys.SKIPPED, (long) Nodes.integer(root, Keys.SKIPPED) + lost.size());
    return root;
  }

  private Node newGroup(Transaction transaction, String caption, long size) {
    Node group = transaction.createNode(Labels.UNPUBLISHED_PART);
    group.setProperty(Keys.NAME, caption);
    group.setProperty(Keys.CLUSTERING, name);
    group.setProperty(Keys.SIZE, size);
    return group;
  }

  private Optional<Node> member(Transaction transaction, int graph) {
    return members.get(graph).node(transaction);
  }

  private int clusterOf(int graph) {
    return clustering.assignment(graph).cluster();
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
