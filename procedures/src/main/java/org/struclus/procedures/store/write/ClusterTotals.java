package org.struclus.procedures.store.write;

import java.util.Comparator;
import java.util.Optional;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.ResourceIterable;
import org.struclus.procedures.store.NodeReads;
import org.struclus.procedures.store.StoredModel.Keys;
import org.struclus.procedures.store.StoredModel.Types;

/** Keeps a clustering's sizes, mean coverages and exemplars true to its memberships. */
final class ClusterTotals {
  private final Node root;
  private long clustered;
  private long noise;
  private double coverageSum;

  ClusterTotals(Node root) {
    this.root = root;
    noise = NodeReads.integer(root, Keys.NOISE_COUNT);
    clustered = NodeReads.integer(root, Keys.MOLECULE_COUNT) - noise;
    coverageSum = clustered * coverage(root);
  }

  /**
   * Updates a cluster or the noise. Its old memberships are read only if some have gone, as they do
   * when a user deletes molecules.
   *
   * @param added the memberships that this transaction has given it
   * @param addedCoverage the sum of their coverages
   */
  void update(Node group, int added, double addedCoverage) {
    long before = NodeReads.integer(group, Keys.SIZE);
    long size = group.getDegree(Types.IN_CLUSTER, Direction.INCOMING);
    group.setProperty(Keys.SIZE, size);
    if (!group.hasProperty(Keys.CLUSTER_ID)) {
      noise = size;
      return;
    }
    double sumBefore = before * coverage(group);
    double sum = size == before + added ? sumBefore + addedCoverage : recount(group);
    group.setProperty(Keys.COVERAGE, size == 0 ? 0 : sum / size);
    replaceLostExemplar(group);
    clustered += size - before;
    coverageSum += sum - sumBefore;
  }

  /** Updates the clustering's node, after its groups. */
  void finish() {
    root.setProperty(Keys.MOLECULE_COUNT, clustered + noise);
    root.setProperty(Keys.NOISE_COUNT, noise);
    root.setProperty(Keys.COVERAGE, clustered == 0 ? 0 : coverageSum / clustered);
  }

  // The graphs are no longer at hand, so the member with the most typical coverage stands in.
  private static void replaceLostExemplar(Node cluster) {
    if (cluster.hasRelationship(Direction.OUTGOING, Types.HAS_EXEMPLAR)) {
      return;
    }
    double mean = coverage(cluster);
    Optional<Relationship> typical;
    try (ResourceIterable<Relationship> memberships =
        cluster.getRelationships(Direction.INCOMING, Types.IN_CLUSTER)) {
      typical =
          memberships.stream().min(Comparator.comparingDouble(it -> Math.abs(share(it) - mean)));
    }
    typical.ifPresent(it -> cluster.createRelationshipTo(it.getStartNode(), Types.HAS_EXEMPLAR));
  }

  private static double recount(Node cluster) {
    try (ResourceIterable<Relationship> memberships =
        cluster.getRelationships(Direction.INCOMING, Types.IN_CLUSTER)) {
      return memberships.stream().mapToDouble(ClusterTotals::share).sum();
    }
  }

  private static double share(Relationship membership) {
    return membership.getProperty(Keys.COVERAGE, null) instanceof Double share ? share : 0;
  }

  private static double coverage(Node node) {
    return NodeReads.required(node, Keys.COVERAGE, Double.class);
  }
}
