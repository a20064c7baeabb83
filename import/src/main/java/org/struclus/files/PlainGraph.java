package org.struclus.files;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.struclus.graph.GraphBuilder;
import org.struclus.graph.LabelledGraph;

/**
 * An undirected graph with text labels. It may have loops and parallel edges.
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

  /**
   * Tells whether the two graphs differ only in the order of their vertices and edges. Parallel
   * edges with the same label count as one.
   */
  public boolean isIsomorphicTo(PlainGraph other) {
    Map<Vertex, Integer> vertexCodes = new HashMap<>();
    Map<Set<String>, Integer> edgeCodes = new HashMap<>();
    try {
      return coded(vertexCodes, edgeCodes).equals(other.coded(vertexCodes, edgeCodes));
    } catch (IllegalArgumentException danglingEdgeOrTooLarge) {
      return false;
    }
  }

  /** Returns a simple graph: loops go into their vertex's code, and parallel edges share one. */
  private LabelledGraph coded(
      Map<Vertex, Integer> vertexCodes, Map<Set<String>, Integer> edgeCodes) {
    Map<Ends, Set<String>> bundles = new LinkedHashMap<>();
    for (Edge edge : edges) {
      Ends ends = new Ends(Math.min(edge.from, edge.to), Math.max(edge.from, edge.to));
      bundles.computeIfAbsent(ends, unused -> new HashSet<>()).add(edge.label);
    }
    GraphBuilder graph = LabelledGraph.builder();
    for (int v = 0; v < vertices.size(); v++) {
      Set<String> loops = bundles.remove(new Ends(v, v));
      graph.addVertex(
          code(vertexCodes, new Vertex(vertices.get(v), loops == null ? Set.of() : loops)));
    }
    bundles.forEach((ends, labels) -> graph.addEdge(ends.low, ends.high, code(edgeCodes, labels)));
    return graph.build().canonical();
  }

  private static <T> int code(Map<T, Integer> codes, T label) {
    return codes.computeIfAbsent(label, unused -> codes.size());
  }

  private record Vertex(String label, Set<String> loops) {}

  private record Ends(int low, int high) {}
}
