package org.struclus.files.graphs;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.struclus.files.Entry;
import org.struclus.files.PlainGraph;
import org.struclus.graph.LabelledGraph;

/** Collects one plain graph, up to its first fault. After that it holds on to nothing more. */
final class GraphDraft {
  private static final int MAX_CHARACTERS = 10_000_000;

  private final List<String> vertices = new ArrayList<>();
  private final List<PlainGraph.Edge> edges = new ArrayList<>();
  private final Set<PlainGraph.Edge> seen = new HashSet<>();
  private long characters;
  private @Nullable String fault;

  /** Each method takes the place to blame, such as "line 5". */
  void addVertex(String label, String place) {
    if (fits(vertices.size(), "vertices", label.length(), place)) {
      vertices.add(label);
    }
  }

  void addEdge(int from, int to, String label, String place) {
    // Many files list each edge in both directions.
    PlainGraph.Edge undirected = new PlainGraph.Edge(Math.min(from, to), Math.max(from, to), label);
    if (!seen.contains(undirected) && fits(edges.size(), "edges", label.length(), place)) {
      seen.add(undirected);
      edges.add(new PlainGraph.Edge(from, to, label));
    }
  }

  /** Counts other text that is kept for this graph. */
  void charge(int length, String place) {
    characters += length;
    if (characters > MAX_CHARACTERS) {
      fail(place, "makes the graph longer than " + MAX_CHARACTERS + " characters");
    }
  }

  void fail(String place, String reason) {
    if (fault == null) {
      fault = place + " " + reason;
    }
  }

  boolean hasFailed() {
    return fault != null;
  }

  boolean isEmpty() {
    return vertices.isEmpty() && fault == null;
  }

  Entry entry(Entry.Place place, String id, Map<String, Object> fields) {
    if (fault != null) {
      return new Entry.Problem(place, fault);
    }
    return vertices.isEmpty()
        ? new Entry.Problem(place, "the graph has no vertices")
        : new Entry.Graph(place, id, new PlainGraph(vertices, edges), fields);
  }

  private boolean fits(int count, String what, int length, String place) {
    charge(length, place);
    if (count >= LabelledGraph.MAX_SIZE) {
      fail(place, "gives the graph more than " + LabelledGraph.MAX_SIZE + " " + what);
    }
    return fault == null;
  }
}
