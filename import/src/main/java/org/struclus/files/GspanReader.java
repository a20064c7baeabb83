package org.struclus.files;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.struclus.files.Lines.Line;
import org.struclus.graph.LabelledGraph;

/**
 * Reads gSpan text: {@code t # id} starts a graph, {@code v vertex label} adds a vertex and {@code
 * e vertex vertex label} an edge. {@code t # -1} starts none. One bad line spoils only its graph.
 */
final class GspanReader implements EntryReader {
  private static final int MAX_GRAPH_CHARACTERS = 10_000_000;

  private final Lines lines;
  private long records;

  GspanReader(Lines lines) {
    this.lines = lines;
  }

  @Override
  public @Nullable Entry next() throws IOException {
    for (Line line; (line = nextLine()) != null; ) {
      List<String> words = words(line);
      if (!kind(words).equals("t")) {
        Entry.Place place = new Entry.Place(++records, line.number());
        readBody();
        return new Entry.Problem(place, "it does not start with a line 't # id'");
      }
      int idAt = words.size() > 1 && words.get(1).equals("#") ? 2 : 1;
      String id = idAt < words.size() ? words.get(idAt) : Long.toString(records + 1);
      Body body = readBody();
      if (!id.equals("-1") || body.characters > 0) {
        return body.entry(new Entry.Place(++records, line.number()), id);
      }
    }
    return null;
  }

  @Override
  public void close() throws IOException {
    lines.close();
  }

  private Body readBody() throws IOException {
    Body body = new Body();
    for (Line line; (line = nextLine()) != null; ) {
      List<String> words = words(line);
      if (kind(words).equals("t")) {
        lines.unread(line);
        break;
      }
      body.add(line, words);
    }
    return body;
  }

  private @Nullable Line nextLine() throws IOException {
    Line line = lines.next();
    while (line != null && line.isComment()) {
      line = lines.next();
    }
    return line;
  }

  private static List<String> words(Line line) {
    return List.of(line.text().strip().split("\\s+", 5));
  }

  private static String kind(List<String> words) {
    return words.get(0).toLowerCase(Locale.ROOT);
  }

  /** The lines of one graph, up to the first that is wrong. */
  private static final class Body {
    private final Map<String, Integer> positions = new HashMap<>();
    private final List<String> vertices = new ArrayList<>();
    private final List<PlainGraph.Edge> edges = new ArrayList<>();
    private final Map<Integer, String> edgeLabels = new HashMap<>();
    private long characters;
    private @Nullable String fault;

    void add(Line line, List<String> words) {
      characters += line.text().length();
      if (fault == null) {
        String reason = add(words);
        fault = reason == null ? null : "line " + line.number() + " " + reason;
      }
    }

    Entry entry(Entry.Place place, String id) {
      if (fault != null) {
        return new Entry.Problem(place, fault);
      }
      return vertices.isEmpty()
          ? new Entry.Problem(place, "the graph has no vertices")
          : new Entry.Graph(place, id, new PlainGraph(vertices, edges));
    }

    private @Nullable String add(List<String> words) {
      if (characters > MAX_GRAPH_CHARACTERS) {
        return "makes the graph longer than " + MAX_GRAPH_CHARACTERS + " characters";
      } else if (kind(words).equals("v") && words.size() == 3) {
        return addVertex(words.get(1), words.get(2));
      } else if (kind(words).equals("e") && words.size() == 4) {
        return addEdge(words.get(1), words.get(2), words.get(3));
      }
      return "is neither 'v vertex label' nor 'e vertex vertex label'";
    }

    private @Nullable String addVertex(String name, String label) {
      if (positions.putIfAbsent(name, vertices.size()) != null) {
        return "declares a vertex a second time";
      }
      vertices.add(label);
      return tooMany(vertices.size(), "vertices");
    }

    private @Nullable String addEdge(String first, String second, String label) {
      Integer from = positions.get(first);
      Integer to = positions.get(second);
      if (from == null || to == null) {
        return "has an edge to a vertex that no earlier line declares";
      } else if (from.equals(to)) {
        return "has an edge from a vertex to itself";
      }
      String earlier = edgeLabels.putIfAbsent(Math.min(from, to) << 16 | Math.max(from, to), label);
      if (earlier != null) {
        // Some files list each edge in both directions.
        return earlier.equals(label) ? null : "repeats an edge with another label";
      }
      edges.add(new PlainGraph.Edge(from, to, label));
      return tooMany(edges.size(), "edges");
    }

    private static @Nullable String tooMany(int count, String what) {
      return count > LabelledGraph.MAX_SIZE
          ? "gives the graph more than " + LabelledGraph.MAX_SIZE + " " + what
          : null;
    }
  }
}
