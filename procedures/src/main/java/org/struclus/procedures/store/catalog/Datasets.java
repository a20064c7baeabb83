package org.struclus.procedures.store.catalog;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.ResourceIterable;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.graphdb.Transaction;
import org.struclus.procedures.runtime.Job;
import org.struclus.procedures.store.Batches;
import org.struclus.procedures.store.Deletion;
import org.struclus.procedures.store.NodeReads;
import org.struclus.procedures.store.SizedWrites;
import org.struclus.procedures.store.StoredModel.Keys;
import org.struclus.procedures.store.StoredModel.Labels;
import org.struclus.procedures.store.StoredModel.Types;

/** The datasets of one database: the molecules and plain graphs that share a {@code dataset}. */
public final class Datasets {
  /** Held exclusively while a dataset is deleted, and shared while a clustering is written. */
  static final String MEMBERSHIP_LOCK = "memberships";

  private static final List<Label> LABELS = List.of(Labels.MOLECULE, Labels.GRAPH);
  // Nodes and relationships in one transaction.
  private static final int DELETE_BATCH = 10_000;

  private final Job job;
  private final Batches batches;

  /**
   * A dataset.
   *
   * @param clusterings the names of those that have a member in it
   */
  public record Row(
      String dataset, long moleculeCount, long graphCount, List<String> clusterings) {}

  public Datasets(Batches batches) {
    this.job = batches.job();
    this.batches = batches;
  }

  /** Returns the name of the lock under which a dataset gains or loses members. */
  public static String lockOf(String dataset) {
    return "dataset " + dataset;
  }

  /** Returns all datasets by name. */
  public List<Row> all() {
    Map<String, Count> counts = new TreeMap<>();
    scan(
        Transaction::findNodes,
        (node, clusterings) -> {
          if (node.getProperty(Keys.DATASET, null) instanceof String name) {
            counts.computeIfAbsent(name, unused -> new Count()).add(node, clusterings);
          }
        });
    return counts.entrySet().stream().map(each -> each.getValue().row(each.getKey())).toList();
  }

  /**
   * Deletes a dataset and returns what it was, unless there is none. Refuses one that is in use.
   */
  public Optional<Row> drop(String name) {
    new HiddenTrees(batches).clearLeftovers();
    return job.exclusively(
        lockOf(name), () -> job.exclusively(MEMBERSHIP_LOCK, () -> delete(name)));
  }

  private Optional<Row> delete(String name) {
    job.progress().phase("counting");
    Count count = new Count();
    scan((transaction, label) -> transaction.findNodes(label, Keys.DATASET, name), count::add);
    if (!count.clusterings.isEmpty()) {
      throw new IllegalStateException(
          "The dataset '%s' is used by the clustering%s '%s'. Nothing was deleted. Call struclus.drop first."
              .formatted(
                  name,
                  count.clusterings.size() == 1 ? "" : "s",
                  String.join("', '", count.clusterings)));
    }
    long members = count.molecules + count.graphs;
    if (members == 0) {
      return Optional.empty();
    }
    job.progress().phase("deleting", members);
    // One thread: members may share a neighbour, and deleting side by side would deadlock on it.
    for (Label label : LABELS) {
      new SizedWrites(batches)
          .untilDone(
              DELETE_BATCH, (transaction, room) -> deleteSome(transaction, label, name, room));
    }
    return Optional.of(count.row(name));
  }

  /** Deletes whole members, unless a single one is too large. Returns whether none is left. */
  private boolean deleteSome(Transaction transaction, Label label, String name, int room) {
    Deletion deletion = new Deletion(room);
    int deleted = 0;
    try (ResourceIterator<Node> members = transaction.findNodes(label, Keys.DATASET, name)) {
      for (; members.hasNext(); deleted++) {
        Node member = members.next();
        List<Node> parts =
            NodeReads.children(member, Types.HAS_ATOM, Types.HAS_VERTEX).stream()
                .distinct()
                .filter(part -> belongsOnlyTo(member, part))
                .toList();
        // This counts a link twice, which errs on the safe side.
        long most = 1L + member.getDegree() + parts.stream().mapToLong(Node::getDegree).sum();
        if ((deleted > 0 && most > deletion.room())
            || !parts.stream().allMatch(it -> deletion.delete(it, Types.HAS_ATOM, Types.HAS_VERTEX))
            || !deletion.delete(member)) {
          return false;
        }
      }
      return true;
    } finally {
      job.progress().advance(deleted);
    }
  }

  private static boolean belongsOnlyTo(Node member, Node part) {
    try (ResourceIterable<Relationship> owners =
        part.getRelationships(Direction.INCOMING, Types.HAS_ATOM, Types.HAS_VERTEX)) {
      return (part.hasLabel(Labels.ATOM) || part.hasLabel(Labels.VERTEX))
          && owners.stream().allMatch(has -> has.getStartNode().equals(member));
    }
  }

  /** Visits members, each with the names of the published clusterings that it is in. */
  private void scan(
      BiFunction<Transaction, Label, ResourceIterator<Node>> find,
      BiConsumer<Node, List<String>> visitor) {
    new Catalog(batches)
        .reading(
            transaction -> {
              Map<Node, String> groups = publishedGroups(transaction);
              for (Label label : LABELS) {
                try (ResourceIterator<Node> nodes = find.apply(transaction, label)) {
                  nodes.forEachRemaining(node -> visit(node, groups, visitor));
                }
              }
              return groups;
            });
  }

  private void visit(Node node, Map<Node, String> groups, BiConsumer<Node, List<String>> visitor) {
    batches.checkCancelled();
    try {
      List<Node> its = groups.isEmpty() ? List.of() : NodeReads.children(node, Types.IN_CLUSTER);
      visitor.accept(node, its.stream().filter(groups::containsKey).map(groups::get).toList());
    } catch (NotFoundException deleted) {
      // It is no longer part of any dataset.
    }
  }

  private static Map<Node, String> publishedGroups(Transaction transaction) {
    Map<Node, String> groups = new HashMap<>();
    for (Node root : Catalog.all(transaction)) {
      String name = root.getProperty(Keys.NAME, "").toString();
      NodeReads.children(root, Types.HAS_CLUSTER, Types.HAS_NOISE)
          .forEach(group -> groups.put(group, name));
    }
    return groups;
  }

  private static final class Count {
    private final Set<String> clusterings = new TreeSet<>();
    private long molecules;
    private long graphs;

    void add(Node member, List<String> itsClusterings) {
      if (member.hasLabel(Labels.MOLECULE)) {
        molecules++;
      } else {
        graphs++;
      }
      clusterings.addAll(itsClusterings);
    }

    Row row(String name) {
      return new Row(name, molecules, graphs, List.copyOf(clusterings));
    }
  }
}
