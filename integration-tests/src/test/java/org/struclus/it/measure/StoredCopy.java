package org.struclus.it.measure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;
import org.neo4j.internal.helpers.collection.Iterables;

/** A node and all that some relationship types lead to, held in memory to be written again. */
final class StoredCopy {
  @SuppressWarnings("ArrayRecordComponent") // as createNode takes them; never compared
  private record StoredNode(Label[] labels, Map<String, Object> properties) {}

  private record Link(int from, int to, RelationshipType type, Map<String, Object> properties) {}

  private final List<StoredNode> nodes = new ArrayList<>();
  private final List<Link> links = new ArrayList<>();

  /** Copies all but the dataset, which the writer of a molecule sets. */
  StoredCopy(Node top, RelationshipType... types) {
    List<Node> reached = new ArrayList<>(List.of(top));
    for (int from = 0; from < reached.size(); from++) {
      Node node = reached.get(from);
      for (Relationship link : node.getRelationships(Direction.OUTGOING, types)) {
        if (!reached.contains(link.getEndNode())) {
          reached.add(link.getEndNode());
        }
        links.add(
            new Link(from, reached.indexOf(link.getEndNode()), link.getType(), properties(link)));
      }
      nodes.add(new StoredNode(Iterables.asArray(Label.class, node.getLabels()), properties(node)));
    }
  }

  /** Writes the copy and returns its top node. */
  Node write(Transaction transaction) {
    Node[] created = new Node[nodes.size()];
    for (int i = 0; i < created.length; i++) {
      created[i] = transaction.createNode(nodes.get(i).labels);
      nodes.get(i).properties.forEach(created[i]::setProperty);
    }
    for (Link link : links) {
      link.properties.forEach(
          created[link.from].createRelationshipTo(created[link.to], link.type)::setProperty);
    }
    return created[0];
  }

  private static Map<String, Object> properties(Entity entity) {
    Map<String, Object> properties = new HashMap<>(entity.getAllProperties());
    properties.remove("dataset");
    return Map.copyOf(properties);
  }
}
