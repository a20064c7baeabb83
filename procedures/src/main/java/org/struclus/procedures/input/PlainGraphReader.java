package org.struclus.procedures.input;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.Node;
import org.struclus.graph.GraphBuilder;
import org.struclus.graph.LabelledGraph;
import org.struclus.procedures.store.Nodes;
import org.struclus.procedures.store.PlainLabelling;
import org.struclus.procedures.store.StoredModel.Keys;
import org.struclus.procedures.store.StoredModel.Types;
import org.struclus.procedures.store.Subgraph;

/**
 * Reads plain graphs, from any number of threads.
 *
 * <p>The sorted dictionaries are known only when the last graph is read. Until then labels are
 * numbered as they come, which keeps the graphs compact.
 */
final class PlainGraphReader {
  private final Numbering vertexLabels = new Numbering("vertex");
  private final Numbering edgeLabels = new Numbering("edge");

  /** Returns a graph with provisional labels, or throws IllegalArgumentException with a reason. */
  LabelledGraph read(Node node) {
    Subgraph subgraph = Subgraph.of(Nodes.children(node, Types.HAS_VERTEX), Types.EDGE);
    if (subgraph.parts().isEmpty()) {
      throw new IllegalArgumentException("it has no vertices");
    }
    GraphBuilder graph = LabelledGraph.builder();
    subgraph.parts().forEach(vertex -> graph.addVertex(vertexLabels.numberOf(vertex)));
    Set<Edge> seen = new HashSet<>();
    for (Subgraph.Link link : subgraph.links()) {
      Edge edge = new Edge(link.from(), link.to(), edgeLabels.numberOf(link.relationship()));
      if (seen.add(edge)) {
        graph.addEdge(edge.from(), edge.to(), edge.label());
      }
    }
    return graph.build();
  }

  PlainLabelling labelling() {
    return new PlainLabelling(vertexLabels.sorted(), edgeLabels.sorted());
  }

  /** Returns a function from the graphs that were read to those with the final labels. */
  UnaryOperator<LabelledGraph> renumberingTo(PlainLabelling labelling) {
    int[] vertexNumbers = vertexLabels.translate(labelling::vertexLabel);
    int[] edgeNumbers = edgeLabels.translate(labelling::edgeLabel);
    return provisional -> {
      GraphBuilder graph = LabelledGraph.builder();
      for (int v = 0; v < provisional.vertexCount(); v++) {
        graph.addVertex(vertexNumbers[provisional.label(v)]);
        for (int arc = provisional.firstArc(v);
            arc < provisional.endArc(v) && provisional.target(arc) < v;
            arc++) {
          graph.addEdge(provisional.target(arc), v, edgeNumbers[provisional.arcLabel(arc)]);
        }
      }
      return graph.build();
    };
  }

  private record Edge(int from, int to, int label) {}

  private static final class Numbering {
    private final String kind;
    private final Map<String, Integer> numbers = new ConcurrentHashMap<>();
    private final AtomicInteger next = new AtomicInteger();

    Numbering(String kind) {
      this.kind = kind;
    }

    int numberOf(Entity entity) {
      Object label = entity.getProperty(Keys.LABEL, "");
      if (label.getClass().isArray()) {
        throw new IllegalArgumentException("a " + kind + " label is a list, not a single value");
      }
      int number = numbers.computeIfAbsent(label.toString(), unused -> next.getAndIncrement());
      // The last number stays free for labels that a stored model has not seen.
      if (number >= LabelledGraph.MAX_LABEL) {
        throw new IllegalStateException(
            "The graphs have more than "
                + LabelledGraph.MAX_LABEL
                + " different "
                + kind
                + " labels. A label should name a kind, not an individual.");
      }
      return number;
    }

    List<String> sorted() {
      return numbers.keySet().stream().sorted().toList();
    }

    int[] translate(ToIntFunction<String> finalNumber) {
      int[] translated = new int[numbers.size()];
      numbers.forEach((label, number) -> translated[number] = finalNumber.applyAsInt(label));
      return translated;
    }
  }
}
