package org.struclus.procedures.store.write;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;
import org.struclus.cluster.Assignment;
import org.struclus.procedures.store.Batches;
import org.struclus.procedures.store.Member;
import org.struclus.procedures.store.SizedWrites;
import org.struclus.procedures.store.catalog.Catalog;
import org.struclus.procedures.store.model.CachedModel;
import org.struclus.procedures.store.model.ModelReader;

/**
 * Adds members to a published clustering, inside {@link Catalog#extending}. Memberships and the
 * sizes that count them are committed together, so the clustering is consistent after any commit.
 */
public final class MembershipWriter {
  private final Catalog catalog;
  private final Batches batches;
  private final CachedModel model;

  /**
   * What one transaction did.
   *
   * @param added the new members, noise included
   * @param deleted those whose nodes have gone since they were read
   */
  public record Written(int added, int noise, List<Member> deleted) {}

  public MembershipWriter(Catalog catalog, Batches batches, CachedModel model) {
    this.catalog = catalog;
    this.batches = batches;
    this.model = model;
  }

  /** Writes the placements, in as few transactions as fit. */
  public List<Written> write(List<Placement> placements) {
    return new SizedWrites(batches)
        .inParts(
            placements,
            placement -> 1,
            part -> catalog.amend(transaction -> write(transaction, part)));
  }

  private Written write(Transaction transaction, List<Placement> placements) {
    Map<Integer, List<Joiner>> byCluster = new TreeMap<>();
    List<Member> deleted = new ArrayList<>();
    Member.lock(transaction, placements.stream().map(Placement::member));
    for (Placement placement : placements) {
      batches.checkCancelled();
      Optional<Node> node = placement.member().node(transaction);
      Assignment to = placement.assignment();
      if (node.isEmpty()) {
        deleted.add(placement.member());
      } else {
        byCluster
            .computeIfAbsent(to.cluster(), unused -> new ArrayList<>())
            .add(new Joiner(node.get(), to));
      }
    }
    Node root = model.root(transaction);
    transaction.acquireWriteLock(root);
    ClusterTotals totals = new ClusterTotals(root);
    byCluster.forEach((cluster, joiners) -> join(transaction, cluster, joiners, totals));
    totals.finish();
    return new Written(
        placements.size() - deleted.size(),
        byCluster.getOrDefault(Assignment.NOISE, List.of()).size(),
        deleted);
  }

  private void join(
      Transaction transaction, int cluster, List<Joiner> joiners, ClusterTotals totals) {
    batches.checkCancelled();
    Node group =
        model
            .group(transaction, cluster)
            .orElseThrow(
                () ->
                    ModelReader.damaged(
                        model.root(transaction), "the node of cluster " + cluster + " is gone"));
    transaction.acquireWriteLock(group);
    joiners.forEach(joiner -> Placement.link(joiner.node, group, joiner.to));
    totals.update(
        group, joiners.size(), joiners.stream().mapToDouble(joiner -> joiner.to.coverage()).sum());
  }

  private record Joiner(Node node, Assignment to) {}
}
