package org.struclus.procedures.store.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.ResourceIterable;
import org.struclus.cluster.Cluster;
import org.struclus.cluster.Model;
import org.struclus.procedures.store.Batches;
import org.struclus.procedures.store.NodeReads;
import org.struclus.procedures.store.StoredModel.Keys;
import org.struclus.procedures.store.StoredModel.Labels;
import org.struclus.procedures.store.StoredModel.Types;

/**
 * The nodes of one clustering, reached from its root. A node's place in the tree decides its
 * labels, so the tree can be shown, hidden and deleted at any stage of being built.
 *
 * <p>The vertices of patterns have no label while they are hidden. They are most of the tree, and
 * that halves the changes in the one transaction that switches it.
 */
final class ClusteringTree {
  private static final int DELETE_BATCH = 10_000;

  private ClusteringTree() {}

  /** Gives the tree the labels of the stored model. */
  static void show(Node root) {
    walk(root, ClusteringTree::relabel, Node::addLabel);
  }

  /** Takes the labels of the stored model from the tree. */
  static void hide(Node root) {
    walk(root, (node, shown, hidden) -> relabel(node, hidden, shown), Node::removeLabel);
  }

  /** Counts the nodes whose labels change when the tree is shown or hidden. */
  static long size(Node root) {
    long nodes = 1;
    for (Node group : NodeReads.children(root, Types.HAS_CLUSTER, Types.HAS_NOISE)) {
      nodes++;
      for (Node representative : NodeReads.children(group, Types.HAS_REPRESENTATIVE)) {
        nodes += 1 + representative.getDegree(Direction.OUTGOING);
      }
    }
    return nodes;
  }

  /** Counts the same for the tree that a model will be written as. */
  static long size(Model model) {
    long nodes = 2;
    for (Cluster cluster : model.clusters()) {
      nodes += 1 + cluster.representatives().stream().mapToLong(it -> 1 + it.vertexCount()).sum();
    }
    return nodes;
  }

  /** Deletes a hidden tree from the leaves up, so that what a crash leaves still has its root. */
  static void delete(String rootId, Batches batches) {
    // One thread: transactions that delete neighbouring relationships deadlock.
    boolean done = false;
    while (!done) {
      done =
          batches.write(
              transaction -> {
                List<Node> members = new ArrayList<>();
                boolean all = deleteSome(transaction.getNodeByElementId(rootId), members);
                NodeReads.lockBeforeCommit(transaction, members.stream());
                return all;
              });
    }
  }

  /** Adds the members that lose a relationship to the list, and returns whether all is deleted. */
  private static boolean deleteSome(Node root, List<Node> members) {
    int room = DELETE_BATCH;
    for (Node group : NodeReads.children(root, Types.HAS_CLUSTER, Types.HAS_NOISE)) {
      List<Relationship> memberships;
      try (ResourceIterable<Relationship> all =
          group.getRelationships(Direction.INCOMING, Types.IN_CLUSTER)) {
        memberships = all.stream().limit(room).toList();
      }
      memberships.forEach(membership -> members.add(membership.getStartNode()));
      memberships.forEach(Relationship::delete);
      room -= memberships.size();
      if (room <= 0) {
        return false;
      }
      for (Node representative : NodeReads.children(group, Types.HAS_REPRESENTATIVE)) {
        for (Node vertex : NodeReads.children(representative, Types.HAS_ATOM, Types.HAS_VERTEX)) {
          room -= NodeReads.detachDelete(vertex);
        }
        room -= NodeReads.detachDelete(representative);
      }
      members.addAll(NodeReads.children(group, Types.HAS_EXEMPLAR));
      room -= NodeReads.detachDelete(group);
      if (room <= 0) {
        return false;
      }
    }
    NodeReads.detachDelete(root);
    return true;
  }

  private static void walk(Node root, Visitor visitor, BiConsumer<Node, Label> onVertex) {
    Label hidden = Labels.UNPUBLISHED_PART;
    visitor.visit(root, Labels.CLUSTERING, Labels.UNPUBLISHED_CLUSTERING);
    for (Node noise : NodeReads.children(root, Types.HAS_NOISE)) {
      visitor.visit(noise, Labels.NOISE, hidden);
    }
    for (Node cluster : NodeReads.children(root, Types.HAS_CLUSTER)) {
      visitor.visit(cluster, Labels.CLUSTER, hidden);
      for (Node representative : NodeReads.children(cluster, Types.HAS_REPRESENTATIVE)) {
        visitor.visit(representative, Labels.REPRESENTATIVE, hidden);
        for (Node atom : NodeReads.children(representative, Types.HAS_ATOM)) {
          onVertex.accept(atom, Labels.PATTERN_ATOM);
          Labels.ofElement(atom.getProperty(Keys.ELEMENT, "").toString())
              .ifPresent(element -> onVertex.accept(atom, element));
        }
        for (Node vertex : NodeReads.children(representative, Types.HAS_VERTEX)) {
          onVertex.accept(vertex, Labels.PATTERN_VERTEX);
        }
      }
    }
  }

  private static void relabel(Node node, Label added, Label removed) {
    node.removeLabel(removed);
    node.addLabel(added);
  }

  private interface Visitor {
    void visit(Node node, Label whenShown, Label whenHidden);
  }
}
