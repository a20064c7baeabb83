package org.struclus.files.graphs;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.struclus.files.Entry;
import org.struclus.files.EntryReader;
import org.struclus.files.text.Lines;
import org.struclus.files.text.Lines.Line;

/**
 * Reads gSpan text: {@code t # id} starts a graph, {@code v vertex label} adds a vertex and {@code
 * e vertex vertex label} an edge. {@code t # -1} starts none. One bad line spoils only its graph.
 */
public final class GspanReader implements EntryReader {
  private final Lines lines;
  private long records;

  public GspanReader(Lines lines) {
    this.lines = lines;
  }

  @Override
  public @Nullable Entry next() throws IOException {
    for (Line line; (line = nextLine()) != null; ) {
      List<String> words = words(line);
      if (!kind(words).equals("t")) {
        if (records == 0 && !kind(words).matches("[ve]")) {
          continue; // A title.
        }
        Entry.Place place = new Entry.Place(++records, line.number());
        readBody();
        lines.foundRecord();
        return new Entry.Problem(place, "it does not start with a line 't # id'");
      }
      int idAt = words.size() > 1 && words.get(1).equals("#") ? 2 : 1;
      String id = idAt < words.size() ? words.get(idAt) : Long.toString(records + 1);
      Body body = readBody();
      if (!id.equals("-1") || !body.graph.isEmpty()) {
        lines.foundRecord();
        return body.graph.entry(new Entry.Place(++records, line.number()), id, Map.of());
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
        lines.unread(List.of(line));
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
    private final GraphDraft graph = new GraphDraft();

    void add(Line line, List<String> words) {
      String place = "line " + line.number();
      if (graph.hasFailed()) {
        return;
      } else if (kind(words).equals("v") && words.size() == 3) {
        graph.charge(words.get(1).length(), place);
        if (positions.putIfAbsent(words.get(1), positions.size()) != null) {
          graph.fail(place, "declares a vertex a second time");
        }
        graph.addVertex(words.get(2), place);
      } else if (kind(words).equals("e") && words.size() == 4) {
        Integer from = positions.get(words.get(1));
        Integer to = positions.get(words.get(2));
        if (from == null || to == null) {
          graph.fail(place, "has an edge to a vertex that no earlier line declares");
        } else {
          graph.addEdge(from, to, words.get(3), place);
        }
      } else {
        graph.fail(place, "is neither 'v vertex label' nor 'e vertex vertex label'");
      }
    }
  }
}
