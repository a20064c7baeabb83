package org.struclus.procedures.load;

import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.graphdb.Transaction;
import org.struclus.procedures.load.Tally.Fate;
import org.struclus.procedures.load.Tally.Outcome;
import org.struclus.procedures.store.StoredModel.Keys;

/**
 * Adds items to a dataset, in which an id stands for one structure.
 *
 * <p>An id that is taken by another structure gets the suffix {@code #2}, then {@code #3} and so
 * on. Past a few, the suffix is a hash of the structure: otherwise a file that calls every molecule
 * "unknown" would compare each with all before it.
 */
record Dataset(String name) {
  private static final char SUFFIX = '#';
  private static final int COUNTED_SUFFIXES = 9;

  /** Returns what an id shares with every id that it can come to compete with. */
  static String family(String id) {
    int suffix = id.indexOf(SUFFIX, 1);
    return suffix < 0 ? id : id.substring(0, suffix);
  }

  Outcome add(Transaction transaction, Item item) {
    for (int attempt = 1; ; attempt++) {
      String id = candidate(item, attempt);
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

  private static String candidate(Item item, int attempt) {
    if (attempt <= COUNTED_SUFFIXES) {
      return attempt == 1 ? item.id() : item.id() + SUFFIX + attempt;
    }
    return item.id() + SUFFIX + "%08x".formatted((int) item.roughHash() + attempt);
  }

  private @Nullable Node find(Transaction transaction, Item item, String id) {
    try (ResourceIterator<Node> nodes =
        transaction.findNodes(item.label(), Keys.DATASET, name, Keys.ID, id)) {
      return nodes.hasNext() ? nodes.next() : null;
    }
  }
}
