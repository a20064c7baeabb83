package org.struclus.files;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.struclus.graph.GraphBuilder;
import org.struclus.graph.LabelledGraph;

/**
 * A simple undirected graph with text labels.
 *
 * @param vertices the label of each vertex
 */
public record PlainGraph(List<String> vertices, List<Edge> edges) {
  /** An edge between two positions in {@link #vertices}. */
  public record Edge(int from, int to, String label) {}

  public PlainGraph {
    vertices = List.copyOf(vertices);
    edges = List.copyOf(edges);
  }

  /** Tells whether the two graphs differ only in the order of their vertices and edges. */
  public boolean isIsomorphicTo(PlainGraph other) {
    Map<String, Integer> vertexCodes = new HashMap<>();
    Map<String, Integer> edgeCodes = new HashMap<>();
    try {
      return coded(vertexCodes, edgeCodes).equals(other.coded(vertexCodes, edgeCodes));
    } catch (IllegalArgumentException notSimpleOrTooManyLabels) {
      return false;
    }
  }

  private LabelledGraph coded(Map<String, Integer> vertexCodes, Map<String, Integer> edgeCodes) {
    GraphBuilder graph = LabelledGraph.builder();
    vertices.forEach(label -> graph.addVertex(code(vertexCodes, label)));
    edges.forEach(edge -> graph.addEdge(edge.from, edge.to, code(edgeCodes, edge.label)));
    return graph.build().canonical();
  }

  private static int code(Map<String, Integer> codes, String label) {
    return codes.computeIfAbsent(label, unused -> codes.size());
  }
}
