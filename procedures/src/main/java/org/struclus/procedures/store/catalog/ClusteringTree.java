package org.struclus.procedures.store.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.ResourceIterable;
import org.neo4j.graphdb.Transaction;
import org.struclus.procedures.store.Batches;
import org.struclus.procedures.store.Deletion;
import org.struclus.procedures.store.NodeReads;
import org.struclus.procedures.store.PatternVertices;
import org.struclus.procedures.store.SizedWrites;
import org.struclus.procedures.store.StoredModel.Labels;
import org.struclus.procedures.store.StoredModel.Types;
import org.struclus.procedures.store.catalog.LabelSwitch.Depth;

/**
 * The nodes of one clustering, reached from its root. A node's place in the tree decides its
 * labels, so the tree can be shown, hidden and deleted at any stage of being built.
 *
 * <p>The vertices of patterns are most of the tree. Where a {@link LabelSwitch} includes them, they
 * have no label while they are hidden, which halves its changes.
 */
final class ClusteringTree {
  private static final int DELETE_BATCH = 10_000;

  private ClusteringTree() {}

  /** Gives the tree the labels of the stored model. */
  static void show(Node root, Depth depth) {
    walk(root, depth, ClusteringTree::relabel, Node::addLabel);
  }

  /** Takes the labels of the stored model from the tree. */
  static void hide(Transaction transaction, Node root, Depth depth) {
    if (depth != Depth.ROOT) {
      CoreSwitch.hide(transaction, root);
    }
    walk(root, depth, (node, shown, hidden) -> relabel(node, hidden, shown), Node::removeLabel);
  }

  /** Deletes a hidden tree from the leaves up, so that what a crash leaves still has its root. */
  static void delete(String rootId, Batches batches) {
    // One thread: transactions that delete neighbouring relationships deadlock.
    new SizedWrites(batches)
        .untilDone(
            DELETE_BATCH,
            (transaction, room) -> {
              List<Node> members = new ArrayList<>();
              boolean all =
                  deleteSome(transaction.getNodeByElementId(rootId), new Deletion(room), members);
              NodeReads.lockBeforeCommit(transaction, members.stream());
              return all;
            });
  }

  /** Adds the members that lose a relationship to the list, and returns whether all is deleted. */
  private static boolean deleteSome(Node root, Deletion deletion, List<Node> members) {
    List<Node> groups;
    try (ResourceIterable<Relationship> all =
        root.getRelationships(Direction.OUTGOING, Types.HAS_CLUSTER, Types.HAS_NOISE)) {
      groups = all.stream().limit(deletion.room()).map(Relationship::getEndNode).toList();
    }
    for (Node group : groups) {
      members.addAll(deletion.delete(group.getRelationships(Direction.INCOMING, Types.IN_CLUSTER)));
      for (Node representative : NodeReads.children(group, Types.HAS_REPRESENTATIVE)) {
        for (Node vertex : NodeReads.children(representative, Types.HAS_ATOM, Types.HAS_VERTEX)) {
          if (!deletion.delete(vertex, Types.HAS_ATOM, Types.HAS_VERTEX)) {
            return false;
          }
        }
        if (!deletion.delete(representative, Types.HAS_REPRESENTATIVE)) {
          return false;
        }
      }
      members.addAll(NodeReads.children(group, Types.HAS_EXEMPLAR));
      if (!deletion.delete(group, Types.HAS_CLUSTER, Types.HAS_NOISE)) {
        return false;
      }
    }
    return CoreSwitch.deleteBelow(root, deletion, members) && deletion.delete(root);
  }

  private static void walk(
      Node root, Depth depth, Visitor visitor, BiConsumer<Node, Label> onVertex) {
    Label hidden = Labels.UNPUBLISHED_PART;
    visitor.visit(root, Labels.CLUSTERING, Labels.UNPUBLISHED_CLUSTERING);
    if (depth == Depth.ROOT) {
      return;
    }
    for (Node noise : NodeReads.children(root, Types.HAS_NOISE)) {
      visitor.visit(noise, Labels.NOISE, hidden);
    }
    for (Node cluster : NodeReads.children(root, Types.HAS_CLUSTER)) {
      visitor.visit(cluster, Labels.CLUSTER, hidden);
      for (Node representative : NodeReads.children(cluster, Types.HAS_REPRESENTATIVE)) {
        visitor.visit(representative, Labels.REPRESENTATIVE, hidden);
        if (depth == Depth.VERTICES) {
          PatternVertices.forEachLabel(representative, onVertex);
        }
      }
    }
  }

  static void relabel(Node node, Label added, Label removed) {
    node.removeLabel(removed);
    node.addLabel(added);
  }

  private interface Visitor {
    void visit(Node node, Label whenShown, Label whenHidden);
  }
}
