package org.struclus.procedures.store.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Transaction;
import org.struclus.graph.LabelledGraph;
import org.struclus.labelling.Labelling;
import org.struclus.procedures.store.NodeReads;
import org.struclus.procedures.store.PatternVertices;
import org.struclus.procedures.store.StoredModel.Keys;
import org.struclus.procedures.store.Subgraph;

/** Stores a representative's pattern as a subgraph, and reads it back vertex for vertex. */
public final class PatternNodes {
  private PatternNodes() {}

  public static void write(
      Transaction transaction,
      Node representative,
      LabelledGraph pattern,
      Labelling labelling,
      boolean ringMarks,
      boolean withLabels) {
    StoredLabelling layout = StoredLabelling.of(labelling);
    representative.setProperty(Keys.SIZE, (long) pattern.size());
    List<Node> vertices = new ArrayList<>();
    for (Map<String, Object> properties : layout.vertices(pattern)) {
      List<Label> labels =
          withLabels
              ? PatternVertices.labels(layout.vertexType(), properties.get(Keys.ELEMENT))
              : List.of();
      Node vertex = transaction.createNode(labels.toArray(Label[]::new));
      properties.forEach(vertex::setProperty);
      vertex.setProperty(Keys.INDEX, (long) vertices.size());
      representative.createRelationshipTo(vertex, layout.vertexType());
      vertices.add(vertex);
    }
    for (StoredLabelling.Edge edge : layout.edges(pattern)) {
      Relationship stored =
          vertices
              .get(edge.from())
              .createRelationshipTo(vertices.get(edge.to()), layout.edgeType());
      edge.properties().forEach(stored::setProperty);
      if (ringMarks) {
        stored.setProperty(Keys.RING, pattern.hasRingMark(pattern.arc(edge.from(), edge.to())));
      }
    }
  }

  static LabelledGraph read(Node representative, Labelling labelling) {
    StoredLabelling layout = StoredLabelling.of(labelling);
    List<Node> vertices = NodeReads.children(representative, layout.vertexType());
    vertices.sort(Comparator.comparingInt(vertex -> NodeReads.integer(vertex, Keys.INDEX)));
    LabelledGraph pattern = layout.pattern(Subgraph.of(vertices, layout.edgeType()));
    if (pattern.size() != NodeReads.integer(representative, Keys.SIZE)) {
      throw new IllegalArgumentException("a representative has lost or gained a vertex or an edge");
    }
    return pattern;
  }
}
