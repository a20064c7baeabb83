package org.struclus.procedures.store;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.graphdb.Transaction;
import org.struclus.procedures.config.Choices;
import org.struclus.procedures.pool.Caller;
import org.struclus.procedures.store.StoredModel.Keys;
import org.struclus.procedures.store.StoredModel.Labels;

/**
 * The published clusterings of one database, and the only way to replace, extend or drop one.
 *
 * <p>A clustering is built under other labels. One transaction then shows it and hides the one it
 * replaces, which is deleted in batches. A writer holds the name's lock throughout. The switch also
 * excludes {@link #reading}, because Neo4j would let one query see both sides of it.
 */
public final class Catalog {
  private static final String SWITCH_LOCK = "switch";

  private final Caller caller;
  private final Batches batches;

  public Catalog(Caller caller, Batches batches) {
    this.caller = caller;
    this.batches = batches;
  }

  /** Runs work that sees each published clustering whole. */
  public <T> T reading(Function<Transaction, T> work) {
    return caller.sharing(SWITCH_LOCK, () -> batches.read(work));
  }

  /** Returns the published clusterings by name. */
  public static List<Node> all(Transaction transaction) {
    try (ResourceIterator<Node> nodes = transaction.findNodes(Labels.CLUSTERING)) {
      // A user's own :Clustering nodes have no format version.
      return nodes.stream()
          .filter(node -> node.hasProperty(Keys.FORMAT_VERSION))
          .sorted(Comparator.comparing(Catalog::name))
          .toList();
    }
  }

  /** Returns a published clustering, or throws an error that lists those there are. */
  public static Node get(Transaction transaction, String name) {
    return find(transaction, name)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "There is no clustering named '"
                        + name
                        + "'. "
                        + Choices.among(
                            "clusterings",
                            name,
                            all(transaction).stream().map(Catalog::name).toList())));
  }

  /** Returns a published clustering, but refuses one that a newer plugin wrote. */
  public static Optional<Node> find(Transaction transaction, String name) {
    Optional<Node> found =
        all(transaction).stream().filter(node -> name(node).equals(name)).findFirst();
    int version = found.map(node -> Nodes.integer(node, Keys.FORMAT_VERSION)).orElse(0);
    if (version > StoredModel.FORMAT_VERSION) {
      throw new IllegalStateException(
          "The clustering '"
              + name
              + "' has format version "
              + version
              + ", and this plugin knows versions up to "
              + StoredModel.FORMAT_VERSION
              + ". Install a newer StruClus.");
    }
    return found;
  }

  /**
   * Publishes a clustering in place of any other of its name.
   *
   * @param builder builds the hidden tree below the node with the given element id
   */
  public <T> T replace(String name, Function<String, T> builder) {
    return caller.sharing(Datasets.MEMBERSHIP_LOCK, () -> publish(name, builder));
  }

  private <T> T publish(String name, Function<String, T> builder) {
    return writing(
        name,
        () -> {
          String rootId = batches.write(transaction -> newRoot(transaction, name));
          T built = builder.apply(rootId);
          switchOver(
              name,
              transaction -> {
                find(transaction, name).ifPresent(old -> ClusteringTree.hide(old, batches));
                ClusteringTree.show(transaction.getNodeByElementId(rootId), batches);
                return rootId;
              });
          return built;
        });
  }

  /** Deletes a clustering if there is one, and returns what {@code lastLook} made of its node. */
  public <T> Optional<T> drop(String name, Function<Node, T> lastLook) {
    return writing(
        name,
        () ->
            switchOver(
                name,
                transaction -> {
                  Optional<Node> root = find(transaction, name);
                  Optional<T> seen = root.map(lastLook);
                  root.ifPresent(old -> ClusteringTree.hide(old, batches));
                  return seen;
                }));
  }

  /** Runs work that adds members to a published clustering, as the only writer of its name. */
  public <T> T extending(String name, Supplier<T> work) {
    return caller.sharing(Datasets.MEMBERSHIP_LOCK, () -> writing(name, work));
  }

  /**
   * Changes a published clustering in one transaction, which {@link #reading} sees whole or not at
   * all. Only the commit excludes readers, so work that waits for a user's lock holds up nobody.
   */
  <T> T amend(Function<Transaction, T> work) {
    return batches.write(
        work,
        transaction ->
            caller.exclusively(
                SWITCH_LOCK,
                () -> {
                  transaction.commit();
                  return transaction;
                }));
  }

  private <T> T switchOver(String name, Function<Transaction, T> work) {
    T result = caller.exclusively(SWITCH_LOCK, () -> batches.write(work));
    caller.models().forget(name);
    return result;
  }

  private <T> T writing(String name, Supplier<T> work) {
    // What a crashed or terminated call left behind has a name whose lock nobody holds.
    for (String leftOver :
        batches.read(transaction -> hidden(transaction).stream().map(Catalog::name).toList())) {
      // A root without a name is one that another writer is just creating or deleting.
      if (!leftOver.isEmpty()) {
        caller.ifFree(lockOf(leftOver), () -> deleteHidden(leftOver));
      }
    }
    return caller.exclusively(
        lockOf(name),
        () -> {
          T result;
          try {
            result = work.get();
          } catch (RuntimeException failure) {
            deleteHiddenAfter(failure, name);
            throw failure;
          }
          deleteHidden(name);
          return result;
        });
  }

  private void deleteHiddenAfter(RuntimeException failure, String name) {
    try {
      deleteHidden(name);
    } catch (RuntimeException second) {
      failure.addSuppressed(second);
    }
  }

  private void deleteHidden(String name) {
    List<String> rootIds =
        batches.read(
            transaction ->
                hidden(transaction).stream()
                    .filter(root -> name(root).equals(name))
                    .map(Node::getElementId)
                    .toList());
    rootIds.forEach(rootId -> ClusteringTree.delete(rootId, batches));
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

  // Another writer may have deleted a hidden root since it was found.
  private static String name(Node root) {
    try {
      return root.getProperty(Keys.NAME, "").toString();
    } catch (NotFoundException deleted) {
      return "";
    }
  }

  private static String lockOf(String name) {
    return "clustering " + name;
  }
}
