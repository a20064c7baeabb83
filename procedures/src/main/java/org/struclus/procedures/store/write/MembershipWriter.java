package org.struclus.procedures.store.write;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;
import org.struclus.cluster.Assignment;
import org.struclus.procedures.store.Batches;
import org.struclus.procedures.store.Member;
import org.struclus.procedures.store.SizedWrites;
import org.struclus.procedures.store.catalog.Catalog;
import org.struclus.procedures.store.model.CachedModel;
import org.struclus.procedures.store.model.CachedTree;
import org.struclus.procedures.store.model.ModelReader;

/**
 * Adds members to a published clustering, inside {@link Catalog#extending}. Memberships, places in
 * the tree of cores and the sizes that count both are committed together, so the clustering is
 * consistent after any commit.
 */
public final class MembershipWriter {
  // A membership, a place in the tree, and its share of the counts above that.
  private static final int CHANGES_WITH_CORE = 3;

  private final Catalog catalog;
  private final Batches batches;
  private final CachedModel model;
  private final @Nullable CoreJoiner cores;

  /**
   * What one transaction did.
   *
   * @param added the new members, noise included
   * @param deleted those whose nodes have gone since they were read
   */
  public record Written(int added, int noise, List<Member> deleted) {}

  public MembershipWriter(
      Catalog catalog, Batches batches, CachedModel model, @Nullable CachedTree tree) {
    this.catalog = catalog;
    this.batches = batches;
    this.model = model;
    cores = tree == null ? null : new CoreJoiner(tree);
  }

  /** Corrects the counts of the cores for the members that a user has deleted. */
  public void recountCores() {
    if (cores != null) {
      cores.recount(catalog, batches);
    }
  }

  /** Writes the placements, in as few transactions as fit. */
  public List<Written> write(List<Placement> placements) {
    return new SizedWrites(batches)
        .inParts(
            placements,
            placement -> cores == null ? 1 : CHANGES_WITH_CORE,
            part -> catalog.amend(transaction -> write(transaction, part)));
  }

  private Written write(Transaction transaction, List<Placement> placements) {
    Map<Integer, List<Joiner>> byCluster = new TreeMap<>();
    Map<Node, Integer> places = new LinkedHashMap<>();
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
        places.put(node.get(), placement.core());
      }
    }
    Node root = model.root(transaction);
    transaction.acquireWriteLock(root);
    ClusterTotals totals = new ClusterTotals(root);
    byCluster.forEach((cluster, joiners) -> join(transaction, cluster, joiners, totals));
    totals.finish();
    if (cores != null) {
      cores.join(transaction, places);
    }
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
