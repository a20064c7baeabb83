package org.struclus.mine;

import java.util.Arrays;
import java.util.List;
import org.struclus.graph.LabelledGraph;

/**
 * The embeddings of a growing pattern in a sample of graphs, as rows of one flat array.
 *
 * <p>A <em>plan</em> adds several edges at once. It holds two ints for each: the pattern's vertex
 * that the edge starts from, and its {@link Extension}. Rows and steps are bounded for each graph,
 * so a count can be too low but never too high.
 */
final class Occurrences {
  private static final int MAX_ROWS_PER_GRAPH = 96;
  private static final int MAX_STEPS_PER_GRAPH = 4_000;

  private List<LabelledGraph> graphs = List.of();
  private char[] rows = new char[1024];
  private char[] nextRows = new char[1024];
  private int[] firstRow = new int[1];
  // The images of the row being extended, and which of the graph's vertices they take.
  private char[] images = new char[64];
  private boolean[] taken = new boolean[64];
  private int width;
  private int support;
  private int written;
  private int room;
  private int budget;

  /** Starts with the pattern that is one vertex. */
  void start(List<LabelledGraph> sample, int label) {
    graphs = sample;
    firstRow = new int[sample.size() + 1];
    width = 1;
    support = 0;
    int size = 0;
    for (int g = 0; g < sample.size(); g++) {
      LabelledGraph graph = sample.get(g);
      if (taken.length < graph.vertexCount()) {
        taken = new boolean[2 * graph.vertexCount()];
        images = new char[taken.length];
      }
      rows = atLeast(rows, size + graph.vertexCount());
      for (int v = 0; v < graph.vertexCount(); v++) {
        if (graph.label(v) == label) {
          rows[size++] = (char) v;
        }
      }
      firstRow[g + 1] = size;
      support += size > firstRow[g] ? 1 : 0;
    }
  }

  /** Returns how many graphs contain the pattern. */
  int support() {
    return support;
  }

  /** Returns how many graphs would contain the pattern after a plan. */
  int supportAfter(int[] plan) {
    int count = 0;
    for (int g = 0; g < graphs.size(); g++) {
      room = 1;
      extendRows(g, plan, false, false);
      count += 1 - room;
    }
    return count;
  }

  /**
   * Follows a plan.
   *
   * @param toLeaf whether it adds one vertex that no later plan will start from
   */
  void apply(int[] plan, boolean toLeaf) {
    int newWidth = width;
    for (int i = 1; i < plan.length; i += 2) {
      newWidth += Extension.isBackward(plan[i]) ? 0 : 1;
    }
    written = 0;
    support = 0;
    for (int g = 0; g < graphs.size(); g++) {
      int first = written;
      room = MAX_ROWS_PER_GRAPH;
      nextRows = atLeast(nextRows, written + room * newWidth);
      extendRows(g, plan, true, toLeaf);
      firstRow[g] = first;
      support += written > first ? 1 : 0;
    }
    firstRow[graphs.size()] = written;
    char[] old = rows;
    rows = nextRows;
    nextRows = old;
    width = newWidth;
  }

  private void extendRows(int g, int[] plan, boolean write, boolean toLeaf) {
    LabelledGraph graph = graphs.get(g);
    budget = MAX_STEPS_PER_GRAPH;
    for (int row = firstRow[g]; row < firstRow[g + 1] && room > 0 && budget > 0; row += width) {
      if (!hasEdge(graph, rows[row + plan[0]], plan[1])) {
        continue;
      }
      for (int i = 0; i < width; i++) {
        images[i] = rows[row + i];
        taken[images[i]] = true;
      }
      if (!(toLeaf && extendToLeaf(graph, plan))) {
        extend(graph, plan, 0, width, write);
      }
      for (int i = 0; i < width; i++) {
        taken[images[i]] = false;
      }
    }
  }

  private static boolean hasEdge(LabelledGraph graph, int v, int extension) {
    for (int arc = graph.firstArc(v), end = graph.endArc(v); arc < end; arc++) {
      if (graph.arcKind(arc) == Extension.kind(extension)
          && (Extension.isBackward(extension)
              || graph.label(graph.target(arc)) == Extension.end(extension))) {
        return true;
      }
    }
    return false;
  }

  // A leaf of the graph blocks nothing, so no other image is worth a row. This tames CF3.
  private boolean extendToLeaf(LabelledGraph graph, int[] plan) {
    int v = images[plan[0]];
    for (int arc = graph.firstArc(v), end = graph.endArc(v); arc < end; arc++) {
      int w = graph.target(arc);
      if (graph.degree(w) == 1
          && !taken[w]
          && Extension.forward(graph.arcKind(arc), graph.label(w)) == plan[1]) {
        images[width] = (char) w;
        extend(graph, plan, plan.length, width + 1, true);
        return true;
      }
    }
    return false;
  }

  private void extend(LabelledGraph graph, int[] plan, int at, int placed, boolean write) {
    if (at == plan.length) {
      room--;
      if (write) {
        System.arraycopy(images, 0, nextRows, written, placed);
        written += placed;
      }
      return;
    }
    int v = images[plan[at]];
    int extension = plan[at + 1];
    budget--;
    for (int arc = graph.firstArc(v), end = graph.endArc(v); arc < end; arc++) {
      int w = graph.target(arc);
      if (graph.arcKind(arc) != Extension.kind(extension) || room == 0 || budget < 0) {
        continue;
      }
      if (Extension.isBackward(extension)) {
        if (w == images[Extension.end(extension)]) {
          extend(graph, plan, at + 2, placed, write);
        }
      } else if (!taken[w] && graph.label(w) == Extension.end(extension)) {
        images[placed] = (char) w;
        taken[w] = true;
        extend(graph, plan, at + 2, placed + 1, write);
        taken[w] = false;
      }
    }
  }

  private static char[] atLeast(char[] array, int size) {
    return array.length >= size ? array : Arrays.copyOf(array, 2 * size);
  }
}
