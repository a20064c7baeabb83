package org.struclus.procedures.store;

import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.ResourceIterable;
import org.struclus.graph.LabelledGraph;

/** The parts that a node owns, such as a molecule's atoms, and the links between them. */
public record Subgraph(List<Node> parts, List<Link> links) {
  // Parallel links become one edge, so there may be more of them than a graph has edges.
  private static final int MOST = 2 * LabelledGraph.MAX_SIZE;

  /** A relationship, with the positions of its ends in {@code parts}. */
  public record Link(int from, int to, Relationship relationship) {}

  /** Refuses more parts or links than a graph can have, before a hub's are all in the heap. */
  public static void requireSmall(int count) {
    if (count > MOST) {
      throw new IllegalArgumentException("it has more than " + MOST + " parts or links");
    }
  }

  /**
   * Reads the links between the parts, whichever way they point.
   *
   * @throws IllegalArgumentException if a link leads to a node that is not one of the parts
   */
  public static Subgraph of(List<Node> parts, RelationshipType linkType) {
    return of(parts, false, linkType);
  }

  /**
   * Reads the links of several types.
   *
   * @param mayLeave whether a link to a node that is not one of the parts is ignored, not refused
   */
  public static Subgraph of(List<Node> parts, boolean mayLeave, RelationshipType... linkTypes) {
    Object2IntMap<Node> positions = new Object2IntOpenHashMap<>(parts.size());
    positions.defaultReturnValue(-1);
    List<Node> distinct = new ArrayList<>(parts.size());
    for (Node part : parts) {
      if (positions.putIfAbsent(part, distinct.size()) < 0) {
        distinct.add(part);
      }
    }
    List<Link> links = new ArrayList<>(2 * distinct.size());
    for (int from = 0; from < distinct.size(); from++) {
      Node part = distinct.get(from);
      try (ResourceIterable<Relationship> relationships = part.getRelationships(linkTypes)) {
        for (Relationship relationship : relationships) {
          int to = positions.getInt(relationship.getOtherNode(part));
          if (to < 0 && !mayLeave) {
            throw new IllegalArgumentException(
                "one of its "
                    + relationship.getType().name()
                    + " relationships leads to a node that is not part of it");
          }
          if (from <= to) {
            links.add(new Link(from, to, relationship));
            requireSmall(links.size());
          }
        }
      }
    }
    return new Subgraph(distinct, links);
  }
}
