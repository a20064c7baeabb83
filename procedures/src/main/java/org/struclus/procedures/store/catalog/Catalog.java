package org.struclus.procedures.store.catalog;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.graphdb.Transaction;
import org.struclus.cluster.Model;
import org.struclus.config.Suggestions;
import org.struclus.hierarchy.CoreTree;
import org.struclus.procedures.runtime.Job;
import org.struclus.procedures.store.Batches;
import org.struclus.procedures.store.NodeReads;
import org.struclus.procedures.store.StoredModel;
import org.struclus.procedures.store.StoredModel.Keys;
import org.struclus.procedures.store.StoredModel.Labels;
import org.struclus.procedures.store.catalog.LabelSwitch.Depth;

/**
 * The published clusterings of one database, and the only way to replace, extend or drop one.
 *
 * <p>A clustering is built under other labels. One transaction then shows it and hides the one it
 * replaces, which is deleted in batches. A writer holds the name's lock throughout. The switch also
 * excludes {@link #reading}, because Neo4j would let one query see both sides of it.
 *
 * <p>A commit takes that lock when it has all of Neo4j's, so readers never wait for a user's lock.
 * Neo4j cannot see the commit's wait. So it waits only for readers, never for another commit, and a
 * reader waits for nothing else: not even for the pool, whose workers may be waiting for the
 * commit's locks.
 */
public final class Catalog {
  private static final String SWITCH_LOCK = "switch";

  private final Job job;
  private final Batches batches;
  private final HiddenTrees hidden;

  public Catalog(Batches batches) {
    this.job = batches.job();
    this.batches = batches;
    hidden = new HiddenTrees(batches);
  }

  /** Runs work that sees each published clustering whole. It must stay on the calling thread. */
  public <T> T reading(Function<Transaction, T> work) {
    return job.sharing(SWITCH_LOCK, () -> batches.read(work));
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
    return find(transaction, name).orElseThrow(() -> missing(transaction, name));
  }

  /** Returns the error for a name that is not published. */
  public static IllegalArgumentException missing(Transaction transaction, String name) {
    List<String> names = all(transaction).stream().map(Catalog::name).toList();
    return new IllegalArgumentException(
        "There is no clustering named '"
            + name
            + "'. "
            + Suggestions.among("clusterings", name, names));
  }

  /** Returns a published clustering, but refuses one that a newer plugin wrote. */
  public static Optional<Node> find(Transaction transaction, String name) {
    Optional<Node> found =
        all(transaction).stream().filter(node -> name(node).equals(name)).findFirst();
    int version = found.map(node -> NodeReads.integer(node, Keys.FORMAT_VERSION)).orElse(0);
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

  /** Builds a hidden tree. */
  public interface Builder<T> {
    /**
     * Writes everything below the root.
     *
     * @param labelVertices whether the vertices of patterns get their labels now
     */
    T build(String rootId, boolean labelVertices);
  }

  /** Returns what hiding the clustering of a name takes, which is nothing if there is none. */
  public LabelSwitch hiding(String name) {
    return reading(tx -> find(tx, name).map(LabelSwitch::of).orElse(LabelSwitch.NOTHING));
  }

  /** Refuses, before a run, to write on a cluster's follower or for a user who may not. */
  public void requireWritable() {
    // Never committed. The first change makes Neo4j check both.
    job.inTransaction(transaction -> transaction.createNode(Labels.UNPUBLISHED_CLUSTERING));
  }

  /**
   * Publishes a clustering in place of any other of its name.
   *
   * @param model what the tree will hold
   */
  public <T> T replace(String name, Model model, Builder<T> builder) {
    return job.sharing(
        Datasets.MEMBERSHIP_LOCK, () -> writing(name, () -> publish(name, model, builder)));
  }

  private <T> T publish(String name, Model model, Builder<T> builder) {
    LabelSwitch old = hiding(name);
    LabelSwitch both = old.plus(LabelSwitch.of(model));
    Depth depth = both.depth(job);
    String remedy =
        old.heads() > 0
            ? "drop the old clustering first"
            : "lower `resolution` or raise `minClusterSize`";
    return job.memory()
        .withRoomFor(
            both.need(name, remedy),
            () -> {
              String rootId = hidden.newRoot(name);
              T built = builder.build(rootId, depth != Depth.VERTICES);
              job.progress().phase("publishing");
              switchOver(name, rootId, depth);
              return built;
            });
  }

  /** Deletes a clustering if there is one, and returns what {@code lastLook} made of its node. */
  public <T> Optional<T> drop(String name, Function<Node, T> lastLook) {
    return writing(
        name,
        () -> {
          Optional<T> seen = reading(transaction -> find(transaction, name).map(lastLook));
          if (seen.isPresent()) {
            unpublish(name);
          }
          return seen;
        });
  }

  // Whatever was written under other limits must be removable under these.
  private void unpublish(String name) {
    LabelSwitch old = hiding(name);
    job.progress().phase("unpublishing");
    boolean fits = job.memory().hasRoomFor(old.need(name, ""));
    switchOver(name, null, fits ? old.depth(job) : Depth.ROOT);
  }

  /** Runs work that adds members to a published clustering, as the only writer of its name. */
  public <T> T extending(String name, Supplier<T> work) {
    return job.sharing(Datasets.MEMBERSHIP_LOCK, () -> writing(name, work));
  }

  /** Runs work that gives a published clustering new cores, as the only writer of its name. */
  public <T> T rearranging(String name, Supplier<T> work) {
    return job.sharing(
        Datasets.MEMBERSHIP_LOCK, () -> writing(name, "deleting the old cores", work));
  }

  /**
   * Publishes a tree of cores in place of a clustering's earlier one, inside {@link #rearranging}.
   *
   * @param builder writes the tree below the hidden root whose element id it is given
   */
  public <T> T replaceCores(String name, CoreTree tree, Function<String, T> builder) {
    LabelSwitch both = reading(tx -> LabelSwitch.ofCores(get(tx, name))).plus(LabelSwitch.of(tree));
    return job.memory()
        .withRoomFor(
            both.need(name, "cluster fewer molecules"),
            () -> {
              String rootId = hidden.newRoot(name);
              T built = builder.apply(rootId);
              job.progress().phase("publishing");
              amend(
                  tx -> {
                    CoreSwitch.exchange(tx, get(tx, name), tx.getNodeByElementId(rootId));
                    return name;
                  });
              job.models().forget(name);
              return built;
            });
  }

  /**
   * Changes a published clustering in one transaction, which {@link #reading} sees whole or not at
   * all. Work that waits for a user's lock holds up no reader.
   */
  public <T> T amend(Function<Transaction, T> work) {
    return batches.write(work, transaction -> job.commitJointly(SWITCH_LOCK, transaction));
  }

  /** Hides what is published under the name, and shows the hidden tree if one is given. */
  private void switchOver(String name, @Nullable String rootId, Depth depth) {
    amend(
        transaction -> {
          find(transaction, name).ifPresent(root -> ClusteringTree.hide(transaction, root, depth));
          if (rootId != null) {
            ClusteringTree.show(transaction.getNodeByElementId(rootId), depth);
          }
          return name;
        });
    job.models().forget(name);
  }

  private <T> T writing(String name, Supplier<T> work) {
    return writing(name, "deleting the old clustering", work);
  }

  private <T> T writing(String name, String lastPhase, Supplier<T> work) {
    hidden.clearLeftovers();
    return job.exclusively(
        lockOf(name),
        () -> {
          T result;
          try {
            result = work.get();
          } catch (RuntimeException failure) {
            hidden.tidy(name, "clearing leftovers");
            throw failure;
          }
          hidden.tidy(name, lastPhase);
          job.checkCancelled();
          return result;
        });
  }

  // Another writer may have deleted a hidden root since it was found.
  static String name(Node root) {
    try {
      return root.getProperty(Keys.NAME, "").toString();
    } catch (NotFoundException deleted) {
      return "";
    }
  }

  static String lockOf(String name) {
    return "clustering " + name;
  }
}
