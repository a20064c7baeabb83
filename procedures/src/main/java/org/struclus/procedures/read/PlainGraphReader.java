package org.struclus.procedures.read;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.struclus.graph.GraphBuilder;
import org.struclus.graph.LabelledGraph;
import org.struclus.labelling.PlainLabelling;
import org.struclus.procedures.config.SchemaMapping;
import org.struclus.procedures.config.SchemaMapping.Term;
import org.struclus.procedures.store.Subgraph;

/**
 * Reads plain graphs, from any number of threads.
 *
 * <p>The algorithm takes simple graphs, so loops become part of their vertex's label, and parallel
 * edges one edge with all their labels. A pattern found in that graph is also in the stored one.
 *
 * <p>The sorted dictionaries are known only when the last graph is read. Until then labels are
 * numbered as they come, which keeps the graphs compact.
 */
public final class PlainGraphReader {
  private static final String LOOP = "↺";
  private static final String PARALLEL = "∥";

  private final SubgraphReader parts;
  private final String vertexKey;
  private final String edgeKey;
  private final Numbering vertexLabels = new Numbering("vertex");
  private final Numbering edgeLabels = new Numbering("edge");

  public PlainGraphReader(SchemaMapping mapping) {
    parts = new SubgraphReader(mapping);
    vertexKey = mapping.name(Term.PART_PROPERTY);
    edgeKey = mapping.name(Term.LINK_PROPERTY);
  }

  /** Returns a graph with provisional labels, or throws IllegalArgumentException with a reason. */
  LabelledGraph read(Node node) {
    return read(node, vertexLabels::numberOf, edgeLabels::numberOf);
  }

  /** Returns a graph with the labels of a stored model, and remembers none. */
  public LabelledGraph read(Node node, PlainLabelling labelling) {
    return read(node, labelling::vertexLabel, labelling::edgeLabel);
  }

  private LabelledGraph read(
      Node node, ToIntFunction<String> vertexNumber, ToIntFunction<String> edgeNumber) {
    Subgraph subgraph = parts.subgraph(node);
    if (subgraph.parts().isEmpty()) {
      throw new IllegalArgumentException("it has no vertices");
    }
    Map<Ends, Set<String>> edges = new LinkedHashMap<>();
    for (Subgraph.Link link : subgraph.links()) {
      Relationship edge = link.relationship();
      edges
          .computeIfAbsent(new Ends(link.from(), link.to()), unused -> new TreeSet<>())
          .add(label(parts.kindOf(edge), edge, edgeKey));
    }
    GraphBuilder graph = LabelledGraph.builder();
    for (int v = 0; v < subgraph.parts().size(); v++) {
      Node vertex = subgraph.parts().get(v);
      Set<String> loops = edges.remove(new Ends(v, v));
      String label = label(parts.kindOf(vertex), vertex, vertexKey);
      graph.addVertex(
          vertexNumber.applyAsInt(
              loops == null ? label : label + LOOP + String.join(PARALLEL, loops)));
    }
    edges.forEach(
        (ends, labels) ->
            graph.addEdge(
                ends.from(), ends.to(), edgeNumber.applyAsInt(String.join(PARALLEL, labels))));
    return graph.build();
  }

  private static String label(String kind, Entity entity, String key) {
    String value = SubgraphReader.text(entity.getProperty(key, ""));
    return kind.isEmpty() || value.isEmpty() ? kind + value : kind + ":" + value;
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

  private record Ends(int from, int to) {}

  private static final class Numbering {
    private final String kind;
    private final Map<String, Integer> numbers = new ConcurrentHashMap<>();
    private final AtomicInteger next = new AtomicInteger();

    Numbering(String kind) {
      this.kind = kind;
    }

    int numberOf(String label) {
      int number = numbers.computeIfAbsent(label, unused -> next.getAndIncrement());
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
