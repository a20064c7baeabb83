package org.struclus.procedures.store;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.ResourceIterable;
import org.neo4j.graphdb.Transaction;

/** Steps through the store that close their cursors, and reads that name what is damaged. */
public final class NodeReads {
  /**
   * Element ids by internal id. A commit locks in this order, so batches that do so too do not
   * deadlock.
   */
  public static final Comparator<String> STORE_ORDER =
      Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());

  private NodeReads() {}

  /** Returns the nodes that a node points to. */
  public static List<Node> children(Node parent, RelationshipType... types) {
    List<Node> children = new ArrayList<>();
    for (Relationship relationship : outgoing(parent, types)) {
      children.add(relationship.getEndNode());
    }
    return children;
  }

  public static List<Relationship> outgoing(Node node, RelationshipType... types) {
    List<Relationship> found = new ArrayList<>();
    try (ResourceIterable<Relationship> relationships =
        node.getRelationships(Direction.OUTGOING, types)) {
      relationships.forEach(found::add);
    }
    return found;
  }

  /** Returns a node, unless it was deleted. The label tells it from one that has taken its id. */
  public static Optional<Node> stillThere(
      Transaction transaction, String elementId, @Nullable Label label) {
    try {
      return Optional.of(transaction.getNodeByElementId(elementId))
          .filter(node -> label == null || node.hasLabel(label));
    } catch (NotFoundException deleted) {
      return Optional.empty();
    }
  }

  /**
   * Locks nodes that are about to gain or lose a relationship. The commit would lock them by
   * itself, but nothing can end a wait there: neither termination nor a timeout.
   */
  public static void lockBeforeCommit(Transaction transaction, Stream<Node> nodes) {
    nodes
        .map(node -> Map.entry(node.getElementId(), node))
        .sorted(Map.Entry.comparingByKey(STORE_ORDER))
        .forEachOrdered(node -> transaction.acquireWriteLock(node.getValue()));
  }

  /** Returns a property, or throws IllegalArgumentException if it is missing or of another type. */
  public static <T> T required(Entity entity, String key, Class<T> type) {
    return checked(entity.getProperty(key, null), key, type);
  }

  /** Returns a boolean property, which is false when absent. */
  public static boolean flag(Entity entity, String key) {
    return checked(entity.getProperty(key, false), key, Boolean.class);
  }

  public static int integer(Entity entity, String key) {
    return whole(entity.getProperty(key, null), key);
  }

  public static int integer(Entity entity, String key, int absent) {
    return whole(entity.getProperty(key, absent), key);
  }

  /**
   * Returns an array of integers, which a copy through Cypher or a driver has widened to 64 bits.
   */
  public static int[] integers(Entity entity, String key) {
    Object value = entity.getProperty(key, null);
    return value instanceof long[] copied
        ? Arrays.stream(copied).mapToInt(each -> whole(each, key)).toArray()
        : checked(value, key, int[].class);
  }

  /** Checks the value of an integer property that has been read already. */
  public static int whole(@Nullable Object value, String key) {
    Number number = checked(value, key, Number.class);
    if (number.intValue() != number.doubleValue()) {
      throw new IllegalArgumentException(
          "the property `" + key + "` is " + number + ", not a small whole number");
    }
    return number.intValue();
  }

  /** Checks the value of a required property that has been read already. */
  public static <T> T checked(@Nullable Object value, String key, Class<T> type) {
    if (value == null) {
      throw new IllegalArgumentException("the property `" + key + "` is missing");
    }
    if (!type.isInstance(value)) {
      throw new IllegalArgumentException(
          "the property `"
              + key
              + "` is "
              + value
              + ", not a "
              + type.getSimpleName().toLowerCase(Locale.ROOT));
    }
    return type.cast(value);
  }
}
