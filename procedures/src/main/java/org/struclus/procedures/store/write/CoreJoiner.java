package org.struclus.procedures.store.write;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Transaction;
import org.struclus.hierarchy.CoreTree;
import org.struclus.procedures.store.Batches;
import org.struclus.procedures.store.NodeReads;
import org.struclus.procedures.store.StoredModel.Types;
import org.struclus.procedures.store.catalog.Catalog;
import org.struclus.procedures.store.model.CachedTree;

/** Hangs new members into a published tree of cores, in the transaction of their memberships. */
final class CoreJoiner {
  private final CachedTree tree;
  private final CoreCounts counts;

  CoreJoiner(CachedTree tree) {
    this.tree = tree;
    counts = new CoreCounts(tree.tree(), tree::node);
  }

  /** Corrects the counts for the members that a user has deleted. */
  void recount(Catalog catalog, Batches batches) {
    counts.repair(batches, catalog::amend);
  }

  /** Takes locked members, each with its core or {@link CoreTree#NONE}. */
  void join(Transaction transaction, Map<Node, Integer> members) {
    Map<Integer, Integer> changes = new TreeMap<>();
    List<Relationship> outdated = new ArrayList<>();
    members.forEach(
        (member, core) -> {
          counts.add(changes, core, 1);
          // A user who deletes a membership to have it assigned again leaves its place in the tree.
          for (Relationship place : NodeReads.outgoing(member, Types.IN_CORE)) {
            int earlier = tree.idOf(place.getEndNode());
            if (earlier != CoreTree.NONE) {
              counts.add(changes, earlier, -1);
              outdated.add(place);
            }
          }
        });
    counts.apply(transaction, changes);
    outdated.forEach(Relationship::delete);
    members.forEach(
        (member, core) -> {
          if (core != CoreTree.NONE) {
            member.createRelationshipTo(tree.node(transaction, core), Types.IN_CORE);
          }
        });
  }
}
