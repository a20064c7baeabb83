package org.struclus.procedures.store.write;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;
import org.struclus.hierarchy.CoreTree;
import org.struclus.procedures.store.Batches;
import org.struclus.procedures.store.NodeReads;
import org.struclus.procedures.store.SizedWrites;
import org.struclus.procedures.store.StoredModel.Keys;
import org.struclus.procedures.store.StoredModel.Types;

/** Keeps the {@code moleculeCount} of every core true to the members at or below it. */
final class CoreCounts {
  private final CoreTree tree;
  private final BiFunction<Transaction, Integer, Node> nodes;

  CoreCounts(CoreTree tree, BiFunction<Transaction, Integer, Node> nodes) {
    this.tree = tree;
    this.nodes = nodes;
  }

  /** Notes that a core, and so each above it, has gained or lost members. */
  void add(Map<Integer, Integer> changes, int core, int members) {
    for (int above = core; above != CoreTree.NONE; above = tree.parent(above)) {
      changes.merge(above, members, Integer::sum);
    }
  }

  /** Changes the stored counts by so much each. */
  void apply(Transaction transaction, Map<Integer, Integer> changes) {
    NodeReads.lockBeforeCommit(
        transaction, changes.keySet().stream().map(core -> nodes.apply(transaction, core)));
    changes.forEach(
        (core, change) -> {
          Node node = nodes.apply(transaction, core);
          node.setProperty(Keys.MOLECULE_COUNT, (long) stored(node) + change);
        });
  }

  /**
   * Corrects the counts that are wrong, as they are once a user has deleted molecules.
   *
   * @param write runs work in a transaction, and commits it
   */
  void repair(Batches batches, Consumer<Function<Transaction, Object>> write) {
    Map<Integer, Integer> errors = batches.read(this::errors);
    new SizedWrites(batches)
        .inParts(
            List.copyOf(errors.keySet()),
            core -> 1,
            part -> {
              write.accept(
                  transaction -> {
                    apply(
                        transaction,
                        part.stream().collect(Collectors.toMap(id -> id, errors::get)));
                    return part;
                  });
              return part;
            });
  }

  private Map<Integer, Integer> errors(Transaction transaction) {
    Map<Integer, Integer> errors = new TreeMap<>();
    int[] counts = new int[tree.coreCount()];
    // Children have higher ids, so a core's count is complete when its turn comes.
    for (int core = counts.length - 1; core >= 0; core--) {
      Node node = nodes.apply(transaction, core);
      counts[core] += node.getDegree(Types.IN_CORE, Direction.INCOMING);
      if (tree.parent(core) != CoreTree.NONE) {
        counts[tree.parent(core)] += counts[core];
      }
      if (counts[core] != stored(node)) {
        errors.put(core, counts[core] - stored(node));
      }
    }
    return errors;
  }

  private static int stored(Node core) {
    return core.getProperty(Keys.MOLECULE_COUNT, null) instanceof Number count
        ? count.intValue()
        : 0;
  }
}
