package org.struclus.procedures.store;

import java.util.Arrays;
import java.util.List;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.ResourceIterable;

/** Deletes nodes and relationships in one transaction, up to a number of them. */
public final class Deletion {
  private int room;

  public Deletion(int room) {
    this.room = room;
  }

  /** Returns how many more things it will delete. */
  public int room() {
    return room;
  }

  /** Deletes as many relationships as there is room for, and returns the nodes they started at. */
  public List<Node> delete(ResourceIterable<Relationship> relationships) {
    List<Relationship> taken;
    try (relationships) {
      taken = relationships.stream().limit(room).toList();
    }
    List<Node> starts = taken.stream().map(Relationship::getStartNode).toList();
    taken.forEach(Relationship::delete);
    room -= taken.size();
    return starts;
  }

  /**
   * Deletes a node with its relationships, and returns whether it is gone. If they are too many,
   * only some go. The one from its owner goes last, so that the rest can still be found.
   */
  public boolean delete(Node node, RelationshipType... fromOwner) {
    if (room <= 0) {
      return false;
    }
    List<Relationship> others;
    try (ResourceIterable<Relationship> all = node.getRelationships()) {
      others = all.stream().filter(it -> !owns(it, node, fromOwner)).limit(room + 1L).toList();
    }
    boolean fits = others.size() <= room;
    others.stream().limit(room).forEach(Relationship::delete);
    room -= Math.min(room, others.size());
    if (fits) {
      try (ResourceIterable<Relationship> owners = node.getRelationships()) {
        for (Relationship owner : owners.stream().toList()) {
          owner.delete();
          room--;
        }
      }
      node.delete();
      room = Math.max(0, room - 1);
    }
    return fits;
  }

  private static boolean owns(Relationship relationship, Node node, RelationshipType[] types) {
    return relationship.getEndNode().equals(node)
        && Arrays.stream(types).anyMatch(relationship::isType);
  }
}
