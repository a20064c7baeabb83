package org.struclus.procedures.store.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.RelationshipType;
import org.struclus.graph.GraphBuilder;
import org.struclus.graph.LabelledGraph;
import org.struclus.procedures.store.NodeReads;
import org.struclus.procedures.store.StoredModel.Keys;
import org.struclus.procedures.store.StoredModel.Types;
import org.struclus.procedures.store.Subgraph;

/** Numbers the text labels of plain graphs by their places in two sorted dictionaries. */
public record PlainLabelling(List<String> vertexLabels, List<String> edgeLabels)
    implements Labelling {

  static PlainLabelling read(Node clustering) {
    return new PlainLabelling(
        List.of(NodeReads.required(clustering, Keys.VERTEX_LABELS, String[].class)),
        List.of(NodeReads.required(clustering, Keys.EDGE_LABELS, String[].class)));
  }

  /** Returns a vertex label's number. All unknown labels get one that no pattern has. */
  public int vertexLabel(String text) {
    return number(vertexLabels, text);
  }

  /** Returns an edge label's number. All unknown labels get one that no pattern has. */
  public int edgeLabel(String text) {
    return number(edgeLabels, text);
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
        Keys.VERTEX_LABELS, vertexLabels.toArray(String[]::new),
        Keys.EDGE_LABELS, edgeLabels.toArray(String[]::new));
  }

  @Override
  public @Nullable String smarts(LabelledGraph pattern, boolean ringMarks) {
    return null;
  }

  @Override
  public Map<String, Object> describe(LabelledGraph pattern, boolean ringMarks) {
    return Map.of(
        Keys.NAME, "vertices: " + pattern.vertexCount() + ", edges: " + pattern.edgeCount());
  }

  @Override
  public List<Map<String, Object>> vertices(LabelledGraph pattern) {
    return IntStream.range(0, pattern.vertexCount())
        .mapToObj(v -> Map.<String, Object>of(Keys.LABEL, vertexLabels.get(pattern.label(v))))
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
                  Map.of(Keys.LABEL, edgeLabels.get(pattern.arcLabel(arc)))));
        }
      }
    }
    return edges;
  }

  @Override
  public LabelledGraph pattern(Subgraph stored) {
    GraphBuilder pattern = LabelledGraph.builder();
    for (Node vertex : stored.parts()) {
      pattern.addVertex(vertexLabel(NodeReads.required(vertex, Keys.LABEL, String.class)));
    }
    for (Subgraph.Link link : stored.links()) {
      int label = edgeLabel(NodeReads.required(link.relationship(), Keys.LABEL, String.class));
      pattern.addEdge(
          link.from(), link.to(), label, NodeReads.flag(link.relationship(), Keys.RING));
    }
    return pattern.build();
  }

  private static int number(List<String> dictionary, String text) {
    int place = Collections.binarySearch(dictionary, text);
    return place >= 0 ? place : dictionary.size();
  }
}
