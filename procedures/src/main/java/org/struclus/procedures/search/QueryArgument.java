package org.struclus.procedures.search;

import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;
import org.struclus.procedures.inspect.NodeDrawing;
import org.struclus.procedures.runtime.Caller;
import org.struclus.procedures.store.model.StoredCore;
import org.struclus.search.MoleculeQuery;
import org.struclus.search.MoleculeQuery.Syntax;

/** Turns the argument {@code query} into a query. */
final class QueryArgument {
  private static final String ALLOWED =
      "The argument `query` must be a SMILES, a SMARTS, a molblock, a :Representative or a :Core";

  private QueryArgument() {}

  static MoleculeQuery read(
      @Nullable Object query, Syntax syntax, Caller caller, Transaction transaction) {
    QueryCache cache = caller.ofDatabase(DatabaseSearch.class).queries();
    if (query instanceof String text) {
      return cache.get(syntax + " " + text, () -> MoleculeQuery.parse(text, syntax));
    } else if (query instanceof Node node) {
      // Another transaction may have other rights, or find another node under this id.
      String key = caller.kernel().getTransactionSequenceNumber() + " " + node.getElementId();
      return cache.get(key, () -> of(node, transaction));
    }
    throw new IllegalArgumentException(ALLOWED + ", not " + kindOf(query) + ".");
  }

  /** Names a value that is neither text nor a node. */
  static String kindOf(@Nullable Object value) {
    return value == null || value instanceof Number || value instanceof Boolean
        ? String.valueOf(value)
        : "a value of another type";
  }

  private static MoleculeQuery of(Node node, Transaction transaction) {
    if (!StoredCore.isOne(node)) {
      throw new IllegalArgumentException(
          "%s, not %s. For a molecule, pass its SMILES, and for a cluster, one of its representatives."
              .formatted(ALLOWED, NodeDrawing.describe(node)));
    }
    try {
      StoredCore core = StoredCore.of(node, transaction);
      return MoleculeQuery.of(core.substructure(), core.preparation());
    } catch (IllegalArgumentException e) {
      // Without the cause, because Neo4j shows only the innermost message.
      throw new IllegalArgumentException(
          "Cannot search for %s: %s.".formatted(NodeDrawing.describe(node), e.getMessage()));
    }
  }
}
