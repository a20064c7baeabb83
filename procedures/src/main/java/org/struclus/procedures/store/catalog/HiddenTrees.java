package org.struclus.procedures.store.catalog;

import java.util.List;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.graphdb.Transaction;
import org.neo4j.graphdb.TransactionTerminatedException;
import org.struclus.procedures.runtime.Job;
import org.struclus.procedures.store.Batches;
import org.struclus.procedures.store.NodeReads;
import org.struclus.procedures.store.StoredModel;
import org.struclus.procedures.store.StoredModel.Keys;
import org.struclus.procedures.store.StoredModel.Labels;

/**
 * The clusterings that are not published: being built, replaced, or left by a call that broke off.
 */
public final class HiddenTrees {
  private final Job job;
  private final Batches batches;

  public HiddenTrees(Batches batches) {
    this.job = batches.job();
    this.batches = batches;
  }

  /** Deletes what crashed or terminated calls have left: hidden trees that nobody is writing. */
  public void clearLeftovers() {
    for (String name :
        batches.read(transaction -> hidden(transaction).stream().map(Catalog::name).toList())) {
      // A root without a name is one that another writer is just creating or deleting.
      if (!name.isEmpty()) {
        job.ifFree(Catalog.lockOf(name), () -> deleteHidden(name, "clearing leftovers"));
      }
    }
  }

  /**
   * Deletes a name's hidden trees once the outcome of a call is settled. A failure other than its
   * termination is only logged.
   */
  void tidy(String name, String phase) {
    try {
      deleteHidden(name, phase);
    } catch (RuntimeException failure) {
      job.warn("the next writing call deletes any hidden nodes. " + failure.getMessage());
      // Neo4j terminates the inner transactions first, so the call may not know yet.
      if (failure instanceof TransactionTerminatedException) {
        throw failure;
      }
    }
  }

  private void deleteHidden(String name, String phase) {
    List<String> rootIds =
        batches.read(
            transaction ->
                hidden(transaction).stream()
                    .filter(root -> Catalog.name(root).equals(name))
                    // The tree that a newer plugin builds may have parts that this one would miss.
                    .filter(
                        root ->
                            NodeReads.integer(root, Keys.FORMAT_VERSION, 0)
                                <= StoredModel.FORMAT_VERSION)
                    .map(Node::getElementId)
                    .toList());
    for (String rootId : rootIds) {
      job.progress().phase(phase);
      ClusteringTree.delete(rootId, batches);
    }
  }

  /** Starts a hidden tree, and returns the element id of its root. */
  String newRoot(String name) {
    String rootId = batches.write(transaction -> newRoot(transaction, name));
    Label label = Labels.UNPUBLISHED_CLUSTERING;
    if (batches.read(transaction -> NodeReads.stillThere(transaction, rootId, label).isEmpty())) {
      throw new IllegalStateException(
          "StruClus builds a clustering under the labels :%s and :%s, which this user cannot see. Grant MATCH {*} on those nodes."
              .formatted(label.name(), Labels.UNPUBLISHED_PART.name()));
    }
    return rootId;
  }

  private static String newRoot(Transaction transaction, String name) {
    Node root = transaction.createNode(Labels.UNPUBLISHED_CLUSTERING);
    root.setProperty(Keys.NAME, name);
    root.setProperty(Keys.FORMAT_VERSION, (long) StoredModel.FORMAT_VERSION);
    return root.getElementId();
  }

  private static List<Node> hidden(Transaction transaction) {
    try (ResourceIterator<Node> nodes = transaction.findNodes(Labels.UNPUBLISHED_CLUSTERING)) {
      return nodes.stream().toList();
    }
  }
}
