package org.struclus.procedures.load;

import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.graphdb.Transaction;
import org.struclus.files.Naming;
import org.struclus.procedures.load.Tally.Fate;
import org.struclus.procedures.load.Tally.Outcome;
import org.struclus.procedures.store.StoredModel.Keys;

/** Adds items to a dataset, in which an id stands for one structure. */
record Dataset(String name) {

  Outcome add(Transaction transaction, Item item) {
    for (int attempt = 1; ; attempt++) {
      String id = Naming.candidateId(item.id(), attempt, item::roughHash);
      Node holder = find(transaction, item, id);
      if (holder == null) {
        Node node = transaction.createNode(item.label());
        node.setProperty(Keys.DATASET, name);
        node.setProperty(Keys.ID, id);
        item.fill(transaction, node);
        String remark =
            attempt == 1
                ? null
                : "the id '%s' is taken by another structure, so this one is stored as '%s'"
                    .formatted(item.id(), id);
        return new Outcome(item.place(), Fate.IMPORTED, remark);
      } else if (item.hasStructureOf(holder)) {
        return new Outcome(item.place(), Fate.DUPLICATE, null);
      }
    }
  }

  private @Nullable Node find(Transaction transaction, Item item, String id) {
    try (ResourceIterator<Node> nodes =
        transaction.findNodes(item.label(), Keys.DATASET, name, Keys.ID, id)) {
      return nodes.hasNext() ? nodes.next() : null;
    }
  }
}
