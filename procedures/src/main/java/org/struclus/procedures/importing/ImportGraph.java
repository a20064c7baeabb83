package org.struclus.procedures.importing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Transaction;
import org.struclus.files.Entry;
import org.struclus.files.PlainGraph;
import org.struclus.procedures.store.StoredModel.Keys;
import org.struclus.procedures.store.StoredModel.Labels;
import org.struclus.procedures.store.StoredModel.Types;
import org.struclus.schema.RecordIds;

/** A plain graph on its way into the store. */
record ImportGraph(Entry.Place place, String id, PlainGraph graph, Map<String, Object> fields)
    implements ImportRecord {
  private static final Set<String> OUR_KEYS = Set.of(Keys.DATASET, Keys.ID);

  @Override
  public Label label() {
    return Labels.GRAPH;
  }

  @Override
  public long roughHash() {
    return RecordIds.roughHash(graph);
  }

  @Override
  public boolean hasStructureOf(Node stored) {
    Map<Node, Integer> positions = new LinkedHashMap<>();
    for (Relationship has : stored.getRelationships(Direction.OUTGOING, Types.HAS_VERTEX)) {
      positions.putIfAbsent(has.getEndNode(), positions.size());
    }
    List<PlainGraph.Edge> edges = new ArrayList<>();
    positions.forEach(
        (vertex, from) -> {
          for (Relationship edge : vertex.getRelationships(Direction.OUTGOING, Types.EDGE)) {
            int to = positions.getOrDefault(edge.getEndNode(), -1);
            edges.add(new PlainGraph.Edge(from, to, labelOf(edge)));
          }
        });
    List<String> vertices = positions.keySet().stream().map(ImportGraph::labelOf).toList();
    return graph.isIsomorphicTo(new PlainGraph(vertices, edges));
  }

  @Override
  public void fill(Transaction transaction, Node node) {
    RecordIds.asProperties(fields, OUR_KEYS).forEach(node::setProperty);
    Node[] vertices = new Node[graph.vertices().size()];
    for (int v = 0; v < vertices.length; v++) {
      vertices[v] = transaction.createNode(Labels.VERTEX);
      vertices[v].setProperty(Keys.LABEL, graph.vertices().get(v));
      node.createRelationshipTo(vertices[v], Types.HAS_VERTEX);
    }
    for (PlainGraph.Edge edge : graph.edges()) {
      vertices[edge.from()]
          .createRelationshipTo(vertices[edge.to()], Types.EDGE)
          .setProperty(Keys.LABEL, edge.label());
    }
  }

  private static String labelOf(Entity entity) {
    return String.valueOf(entity.getProperty(Keys.LABEL, ""));
  }
}
