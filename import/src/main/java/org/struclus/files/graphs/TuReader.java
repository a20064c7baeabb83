package org.struclus.files.graphs;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.struclus.files.Entry;
import org.struclus.files.EntryReader;
import org.struclus.files.FieldValues;

/**
 * Reads a TUDataset by walking its files side by side.
 *
 * <p>The files are tied together only by line numbers, so one missing line would shift every later
 * label. A first pass therefore checks that they agree before any graph is handed out. It also
 * finds whether the edges come graph by graph; if not, they are sorted in memory, up to a limit.
 */
final class TuReader implements EntryReader {
  private static final int MAX_UNSORTED_EDGES = 1_000_000;
  private static final int MAX_UNSORTED_LABELS = 10_000;

  private record Edge(long low, long high, String label, long line) {}

  private final List<TuFile> parts = new ArrayList<>();
  private final TuFile indicator;
  private final TuFile edges;
  private final TuFile vertexLabels;
  private final TuFile edgeLabels;
  private final TuFile graphLabels;
  private final Deque<Edge> ahead = new ArrayDeque<>();
  private long @Nullable [] nextGraph;
  private long vertices;
  private long records;
  private boolean inOrder = true;

  private TuReader(String name, TuDataset.Folder folder) throws IOException {
    try {
      indicator = part(parts, name, TuDataset.INDICATOR, folder).required();
      edges = part(parts, name, TuDataset.EDGES, folder).required();
      vertexLabels = part(parts, name, "node_labels", folder);
      edgeLabels = part(parts, name, "edge_labels", folder);
      graphLabels = part(parts, name, "graph_labels", folder);
      nextGraph = indicator.numbers(1);
    } catch (IOException | RuntimeException e) {
      closeAll(parts);
      throw e;
    }
  }

  static TuReader open(String name, TuDataset.Folder folder) throws IOException {
    boolean inOrder;
    try (TuReader trial = new TuReader(name, folder)) {
      inOrder = trial.check();
    }
    TuReader reader = new TuReader(name, folder);
    try {
      if (!inOrder) {
        reader.sortEdges();
      }
      return reader;
    } catch (IOException | RuntimeException e) {
      reader.close();
      throw e;
    }
  }

  @Override
  public @Nullable Entry next() throws IOException {
    if (nextGraph == null) {
      return null;
    }
    long number = nextGraph[0];
    Entry.Place place = new Entry.Place(++records, indicator.lineNumber());
    GraphDraft graph = new GraphDraft();
    long first = vertices + 1;
    for (; nextGraph != null && nextGraph[0] == number; nextGraph = indicator.numbers(1)) {
      graph.addVertex(vertexLabels.label(), indicator.place(indicator.lineNumber()));
      vertices++;
    }
    if (nextGraph != null && nextGraph[0] != number + 1) {
      throw indicator.fault("should name graph %d or %d".formatted(number, number + 1));
    }
    for (Edge edge; (edge = edgeUpTo(vertices)) != null; ) {
      if (edge.low < first) {
        inOrder = false;
      } else if (edge.high > vertices) {
        graph.fail(edges.place(edge.line), "has an edge to a vertex outside the graph");
      } else {
        int from = (int) (edge.low - first);
        graph.addEdge(from, (int) (edge.high - first), edge.label, edges.place(edge.line));
      }
    }
    String label = graphLabels.label();
    return graph.entry(
        place,
        Long.toString(number),
        label.isEmpty() ? Map.of() : Map.of("class", FieldValues.typed(label)));
  }

  @Override
  public void close() throws IOException {
    closeAll(parts);
  }

  /** Reads everything, and tells whether the edges come graph by graph. */
  private boolean check() throws IOException {
    while (nextGraph != null) {
      next();
    }
    Edge stray = edgeUpTo(Long.MAX_VALUE);
    if (stray != null) {
      throw edges.fault("names vertex %d, and there are only %d".formatted(stray.low, vertices));
    }
    if (edges.lineNumber() == 0 && vertices > records) {
      throw edges.empty();
    }
    for (TuFile part : parts) {
      part.requireEnd();
    }
    return inOrder;
  }

  private void sortEdges() throws IOException {
    List<Edge> all = new ArrayList<>();
    Map<String, String> labels = new HashMap<>();
    for (Edge edge; (edge = readEdge()) != null; ) {
      String label = labels.computeIfAbsent(edge.label, same -> same);
      if (all.size() == MAX_UNSORTED_EDGES || labels.size() > MAX_UNSORTED_LABELS) {
        throw edges.fault(
            "is past the limit of %d edges and %d labels for edges that do not come graph by graph; sort them and their labels"
                .formatted(MAX_UNSORTED_EDGES, MAX_UNSORTED_LABELS));
      }
      all.add(new Edge(edge.low, edge.high, label, edge.line));
    }
    all.sort(Comparator.comparingLong(Edge::low));
    ahead.addAll(all);
  }

  private @Nullable Edge edgeUpTo(long vertex) throws IOException {
    Edge edge = ahead.isEmpty() ? readEdge() : ahead.poll();
    if (edge != null && edge.low > vertex) {
      ahead.addFirst(edge);
      return null;
    }
    return edge;
  }

  private @Nullable Edge readEdge() throws IOException {
    long[] ends = edges.numbers(2);
    if (ends == null) {
      return null;
    }
    long low = Math.min(ends[0], ends[1]);
    if (low < 1) {
      throw edges.fault("names vertex " + low + ", but vertices count from 1");
    }
    return new Edge(low, Math.max(ends[0], ends[1]), edgeLabels.label(), edges.lineNumber());
  }

  private static TuFile part(List<TuFile> opened, String name, String part, TuDataset.Folder folder)
      throws IOException {
    TuFile file = new TuFile(name, part, folder);
    opened.add(file);
    return file;
  }

  private static void closeAll(List<TuFile> parts) throws IOException {
    for (TuFile part : parts) {
      part.close();
    }
  }
}
