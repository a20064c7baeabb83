package org.struclus.mine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.struclus.graph.EdgeLabels;
import org.struclus.graph.GraphBuilder;
import org.struclus.graph.LabelledGraph;
import org.struclus.match.Matcher;
import org.struclus.match.Pattern;

/** Questions about the fused systems of graphs with ring marks. */
public final class RingSystems {
  private RingSystems() {}

  /** Returns a graph's fused systems, each with the double bonds that leave it, and canonical. */
  public static List<LabelledGraph> of(LabelledGraph graph) {
    List<LabelledGraph> systems = new ArrayList<>();
    int[] positions = new int[graph.vertexCount()];
    for (GrowthPieces.Piece piece : GrowthPieces.of(graph, RingGrain.RING_SYSTEM)) {
      if (piece.vertices.size() > 2) {
        GraphBuilder system = LabelledGraph.builder();
        piece.vertices.forEach(v -> positions[v] = system.addVertex(graph.label(v)));
        for (int v : piece.vertices.toIntArray()) {
          for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
            int w = graph.target(arc);
            if (w > v && piece.arcs.get(arc)) {
              system.addEdge(
                  positions[v], positions[w], graph.arcLabel(arc), graph.hasRingMark(arc));
            }
          }
        }
        systems.add(system.build().canonical());
      }
    }
    return systems;
  }

  /** Returns whether a graph has rings that touch. */
  public static boolean hasFusedRings(LabelledGraph graph) {
    for (int v = 0; v < graph.vertexCount(); v++) {
      if (ringEdges(graph, v) > 2) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns whether a pattern, where it is first found in a graph, takes a ring without those that
   * are fused to it or without its double bonds. Quinoline does so in a quinolone.
   */
  public static boolean breaks(Pattern pattern, LabelledGraph graph, Matcher matcher) {
    return breaksAt(pattern, graph, matcher, v -> ringEdges(pattern.graph(), v) > 0);
  }

  /** Returns whether it does so to an aromatic ring, which makes that another heterocycle. */
  public static boolean breaksAromatic(Pattern pattern, LabelledGraph graph, Matcher matcher) {
    LabelledGraph part = pattern.graph();
    return breaksAt(
        pattern,
        graph,
        matcher,
        v ->
            IntStream.range(part.firstArc(v), part.endArc(v))
                .anyMatch(arc -> part.arcLabel(arc) == EdgeLabels.AROMATIC));
  }

  private static boolean breaksAt(
      Pattern pattern, LabelledGraph graph, Matcher matcher, IntPredicate vertices) {
    int[] images = matcher.find(graph, pattern);
    for (int v = 0; images != null && v < images.length; v++) {
      if (systemEdges(pattern.graph(), v) < systemEdges(graph, images[v]) && vertices.test(v)) {
        return true;
      }
    }
    return false;
  }

  private static int ringEdges(LabelledGraph graph, int v) {
    int count = 0;
    for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
      count += graph.hasRingMark(arc) ? 1 : 0;
    }
    return count;
  }

  private static int systemEdges(LabelledGraph graph, int v) {
    int count = 0;
    for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
      count += graph.hasRingMark(arc) || graph.arcLabel(arc) == EdgeLabels.DOUBLE ? 1 : 0;
    }
    return count;
  }
}
