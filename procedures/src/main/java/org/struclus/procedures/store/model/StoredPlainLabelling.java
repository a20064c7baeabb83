package org.struclus.procedures.store.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.RelationshipType;
import org.struclus.graph.GraphBuilder;
import org.struclus.graph.LabelledGraph;
import org.struclus.labelling.PlainLabelling;
import org.struclus.procedures.store.NodeReads;
import org.struclus.procedures.store.StoredModel.Keys;
import org.struclus.procedures.store.StoredModel.Types;
import org.struclus.procedures.store.Subgraph;

/** Stores the patterns of plain graphs as vertices and edges, with their labels as text. */
record StoredPlainLabelling(PlainLabelling labelling) implements StoredLabelling {

  static PlainLabelling read(Node clustering) {
    return new PlainLabelling(
        List.of(NodeReads.required(clustering, Keys.VERTEX_LABELS, String[].class)),
        List.of(NodeReads.required(clustering, Keys.EDGE_LABELS, String[].class)));
  }

  @Override
  public RelationshipType vertexType() {
    return Types.HAS_VERTEX;
  }

  @Override
  public RelationshipType edgeType() {
    return Types.EDGE;
  }

  @Override
  public Map<String, Object> properties() {
    return Map.of(
        Keys.VERTEX_LABELS, labelling.vertexLabels().toArray(String[]::new),
        Keys.EDGE_LABELS, labelling.edgeLabels().toArray(String[]::new));
  }

  @Override
  public Map<String, Object> describe(LabelledGraph pattern, boolean ringMarks) {
    return Map.of(Keys.NAME, labelling.name(pattern, ringMarks));
  }

  @Override
  public List<Map<String, Object>> vertices(LabelledGraph pattern) {
    return IntStream.range(0, pattern.vertexCount())
        .mapToObj(
            v -> Map.<String, Object>of(Keys.LABEL, labelling.vertexLabels().get(pattern.label(v))))
        .toList();
  }

  @Override
  public List<Edge> edges(LabelledGraph pattern) {
    List<Edge> edges = new ArrayList<>();
    for (int v = 0; v < pattern.vertexCount(); v++) {
      for (int arc = pattern.firstArc(v); arc < pattern.endArc(v); arc++) {
        if (v < pattern.target(arc)) {
          edges.add(
              new Edge(
                  v,
                  pattern.target(arc),
                  Map.of(Keys.LABEL, labelling.edgeLabels().get(pattern.arcLabel(arc)))));
        }
      }
    }
    return edges;
  }

  @Override
  public LabelledGraph pattern(Subgraph stored) {
    GraphBuilder pattern = LabelledGraph.builder();
    for (Node vertex : stored.parts()) {
      pattern.addVertex(
          labelling.vertexLabel(NodeReads.required(vertex, Keys.LABEL, String.class)));
    }
    for (Subgraph.Link link : stored.links()) {
      int label =
          labelling.edgeLabel(NodeReads.required(link.relationship(), Keys.LABEL, String.class));
      pattern.addEdge(
          link.from(), link.to(), label, NodeReads.flag(link.relationship(), Keys.RING));
    }
    return pattern.build();
  }
}
