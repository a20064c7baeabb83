package org.struclus.procedures.store.catalog;

import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.graphdb.Transaction;
import org.struclus.procedures.store.CoreNodes;
import org.struclus.procedures.store.Deletion;
import org.struclus.procedures.store.NodeReads;
import org.struclus.procedures.store.StoredModel.Keys;
import org.struclus.procedures.store.StoredModel.Labels;
import org.struclus.procedures.store.StoredModel.Types;

/**
 * Shows, hides and deletes the cores below a clustering's node. A new tree of cores is built below
 * a hidden root of its own, and the one that it replaces ends there, so {@link HiddenTrees} clears
 * both like any other leftover.
 */
final class CoreSwitch {
  private CoreSwitch() {}

  /** Gives a clustering the cores of a hidden root, and that root the clustering's. */
  static void exchange(Transaction transaction, Node clustering, Node hiddenRoot) {
    transaction.acquireWriteLock(clustering);
    hide(transaction, clustering);
    CoreNodes.below(hiddenRoot)
        .forEach(core -> ClusteringTree.relabel(core, Labels.CORE, Labels.UNPUBLISHED_PART));
    List<Relationship> old = NodeReads.outgoing(clustering, Types.HAS_CORE);
    ZonedDateTime now = ZonedDateTime.now(ZoneOffset.UTC);
    for (Relationship has : NodeReads.outgoing(hiddenRoot, Types.HAS_CORE)) {
      move(has, clustering).setProperty(Keys.CREATED_AT, now);
    }
    old.forEach(has -> move(has, hiddenRoot));
  }

  /** Hides a clustering's cores, also those that a user has cut off by deleting one above them. */
  static void hide(Transaction transaction, Node clustering) {
    List<Node> cores;
    try (ResourceIterator<Node> named =
        transaction.findNodes(Labels.CORE, Keys.CLUSTERING, Catalog.name(clustering))) {
      cores = named.stream().filter(core -> core.hasProperty(Keys.PATTERN)).toList();
    }
    Set<Node> reached = new HashSet<>(CoreNodes.below(clustering));
    for (Node core : cores) {
      if (reached.add(core) && !core.hasRelationship(Direction.INCOMING, Types.HAS_CORE)) {
        clustering.createRelationshipTo(core, Types.HAS_CORE);
      }
    }
    reached.forEach(core -> ClusteringTree.relabel(core, Labels.UNPUBLISHED_PART, Labels.CORE));
  }

  /**
   * Deletes the cores below a node from the leaves up, and returns whether all are gone.
   *
   * @param linked gains the nodes outside the tree that lose a relationship
   */
  static boolean deleteBelow(Node parent, Deletion deletion, List<Node> linked) {
    for (Node core : CoreNodes.children(parent, deletion.room())) {
      if (!deleteBelow(core, deletion, linked)) {
        return false;
      }
      linked.addAll(
          deletion.delete(core.getRelationships(Direction.INCOMING, Types.IN_CORE, Types.IS_CORE)));
      if (!deletion.delete(core, Types.HAS_CORE)) {
        return false;
      }
    }
    return deletion.room() > 0;
  }

  private static Relationship move(Relationship has, Node newParent) {
    Node core = has.getEndNode();
    has.delete();
    return newParent.createRelationshipTo(core, Types.HAS_CORE);
  }
}
