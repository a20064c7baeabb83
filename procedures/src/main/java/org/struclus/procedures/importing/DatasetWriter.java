package org.struclus.procedures.importing;

import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.graphdb.Transaction;
import org.struclus.procedures.importing.ImportCounts.Fate;
import org.struclus.procedures.importing.ImportCounts.Outcome;
import org.struclus.procedures.store.StoredModel.Keys;
import org.struclus.schema.RecordIds;

/** Adds items to a dataset, in which an id stands for one structure. */
record DatasetWriter(String name) {

  Outcome add(Transaction transaction, ImportRecord item) {
    for (int attempt = 1; ; attempt++) {
      String id = RecordIds.candidateId(item.id(), attempt, item::roughHash);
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

  private @Nullable Node find(Transaction transaction, ImportRecord item, String id) {
    try (ResourceIterator<Node> nodes =
        transaction.findNodes(item.label(), Keys.DATASET, name, Keys.ID, id)) {
      return nodes.hasNext() ? nodes.next() : null;
    }
  }
}
