package org.struclus.files;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongToIntFunction;
import java.util.function.ToIntFunction;
import org.struclus.graph.GraphBuilder;
import org.struclus.graph.Hashing;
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
    ToIntFunction<Vertex> vertexCode = vertex -> code(vertexCodes, vertex);
    ToIntFunction<Set<String>> edgeCode = labels -> code(edgeCodes, labels);
    try {
      return coded(vertexCode, edgeCode).equals(other.coded(vertexCode, edgeCode));
    } catch (IllegalArgumentException danglingEdgeOrTooLarge) {
      return false;
    }
  }

  /**
   * Returns a hash that isomorphic graphs share, and others almost never. Stored ids end in it, so
   * it must never change.
   */
  public long structureHash() {
    // A code has only 15 bits, so the labels also count in full.
    long[] labels = {0};
    LongToIntFunction code =
        label -> {
          labels[0] += label;
          return (int) label & LabelledGraph.MAX_LABEL;
        };
    try {
      LabelledGraph graph =
          coded(
              vertex ->
                  code.applyAsInt(Hashing.mix(vertex.label.hashCode(), vertex.loops.hashCode())),
              bundle -> code.applyAsInt(Hashing.mix(bundle.hashCode())));
      return Hashing.mix(graph.key(), labels[0]);
    } catch (IllegalArgumentException danglingEdgeOrTooLarge) {
      return 0;
    }
  }

  /** Returns a simple graph: loops go into their vertex's code, and parallel edges share one. */
  private LabelledGraph coded(
      ToIntFunction<Vertex> vertexCode, ToIntFunction<Set<String>> edgeCode) {
    Map<Ends, Set<String>> bundles = new LinkedHashMap<>();
    for (Edge edge : edges) {
      Ends ends = new Ends(Math.min(edge.from, edge.to), Math.max(edge.from, edge.to));
      bundles.computeIfAbsent(ends, unused -> new HashSet<>()).add(edge.label);
    }
    GraphBuilder graph = LabelledGraph.builder();
    for (int v = 0; v < vertices.size(); v++) {
      Set<String> loops = bundles.remove(new Ends(v, v));
      graph.addVertex(
          vertexCode.applyAsInt(new Vertex(vertices.get(v), loops == null ? Set.of() : loops)));
    }
    bundles.forEach(
        (ends, labels) -> graph.addEdge(ends.low, ends.high, edgeCode.applyAsInt(labels)));
    return graph.build().canonical();
  }

  private static <T> int code(Map<T, Integer> codes, T label) {
    return codes.computeIfAbsent(label, unused -> codes.size());
  }

  private record Vertex(String label, Set<String> loops) {}

  private record Ends(int low, int high) {}
}
