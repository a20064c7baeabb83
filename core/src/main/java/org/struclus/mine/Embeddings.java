package org.struclus.mine;

import it.unimi.dsi.fastutil.chars.CharArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.struclus.graph.LabelledGraph;

/**
 * The places where a growing pattern lies in one graph.
 *
 * <p>Symmetric groups multiply them, so at most {@link #CAP} are kept. A list that was cut is
 * <em>partial</em>: what it shows is true, but what it lacks must be searched for. A list that has
 * gone through {@link #MAX_VISITS} rows for one pattern is <em>starved</em>, and keeps only {@link
 * #STARVED_CAP}. So a hard graph costs little more than an easy one, and takes nothing from it.
 */
final class Embeddings {
  private static final int CAP = 256;
  private static final int STARVED_CAP = 4;
  private static final int MAX_VISITS = 4_000;
  // A graph that starved for one pattern would do so for the next, and gets less to waste.
  private static final int VISITS_AFTER_STARVING = 500;

  private final LabelledGraph graph;
  // A row is one bit for each vertex of the graph that it takes, and then the image of each vertex
  // of the pattern. The images start at this offset.
  private final int offset;
  private final CharArrayList rows = new CharArrayList();
  private int width;
  private int steps;
  private boolean partial;
  private int visitsLeft;

  Embeddings(LabelledGraph graph) {
    this.graph = graph;
    offset = (graph.vertexCount() + Character.SIZE - 1) / Character.SIZE;
  }

  LabelledGraph graph() {
    return graph;
  }

  /** Forgets the pattern, ready for another. */
  void reset() {
    width = 0;
    partial = false;
    rows.clear();
  }

  boolean isEmpty() {
    return rows.isEmpty();
  }

  boolean isPartial() {
    return partial;
  }

  boolean isStarved() {
    return visitsLeft < 0;
  }

  /** Follows the steps that the pattern has taken since the last call. */
  void catchUp(GrowingPattern pattern, SearchBudget searches, CharArrayList buffer) {
    if (width == 0) {
      start(pattern.label(0));
    }
    if (steps == pattern.steps()) {
      return;
    }
    for (; steps < pattern.steps() && !rows.isEmpty(); steps++) {
      follow(pattern.source(steps), pattern.extension(steps), buffer);
    }
    steps = pattern.steps();
    width = offset + pattern.vertexCount();
    if (partial && rows.size() < (isStarved() ? 1 : CAP / 4) * width) {
      refill(pattern, searches, buffer);
    }
  }

  /**
   * Lists, once each, the extensions of a vertex of the pattern that some embedding allows.
   *
   * @param neighbours those that the vertex has in the pattern
   */
  void extensions(int vertex, IntArrayList neighbours, IntArrayList found) {
    found.clear();
    char[] cells = rows.elements();
    for (int row = 0; row < rows.size(); row += width) {
      visitsLeft--;
      int v = cells[row + offset + vertex];
      if (graph.degree(v) == neighbours.size()) {
        continue;
      }
      for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
        int w = graph.target(arc);
        boolean taken = isTaken(cells, row, w);
        if (taken && isImageOfAny(neighbours, row, w)) {
          continue;
        }
        int extension =
            taken
                ? EdgeExtension.backward(graph.arcKind(arc), position(row, w))
                : EdgeExtension.forward(graph.arcKind(arc), graph.label(w));
        if (!found.contains(extension)) {
          found.add(extension);
        }
      }
    }
  }

  private void start(int label) {
    width = offset + 1;
    steps = 0;
    visitsLeft = isStarved() ? VISITS_AFTER_STARVING : MAX_VISITS;
    for (int v = 0; v < graph.vertexCount() && !partial; v++) {
      if (graph.label(v) == label) {
        place(addEmptyRow(), 0, v);
        partial = rows.size() == CAP * width;
      }
    }
  }

  private void refill(GrowingPattern pattern, SearchBudget searches, CharArrayList mappings) {
    int limit = isStarved() ? 1 : CAP;
    if (!searches.findAll(graph, pattern, limit, mappings)) {
      return;
    }
    int vertices = pattern.vertexCount();
    partial = mappings.size() == limit * vertices;
    rows.clear();
    for (int first = 0; first < mappings.size(); first += vertices) {
      int row = addEmptyRow();
      for (int vertex = 0; vertex < vertices; vertex++) {
        place(row, vertex, mappings.getChar(first + vertex));
      }
    }
    visitsLeft -= mappings.size() / Character.SIZE;
  }

  private void follow(int source, int extension, CharArrayList buffer) {
    char[] cells = rows.elements();
    int end = EdgeExtension.end(extension);
    boolean backward = EdgeExtension.isBackward(extension);
    // Pairs of a row's number and the image of the new edge's far end.
    buffer.clear();
    for (int row = 0, number = 0; row < rows.size(); row += width, number++) {
      int v = cells[row + offset + source];
      boolean hasLeaf = false;
      for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
        int w = graph.target(arc);
        if (graph.arcKind(arc) == EdgeExtension.kind(extension)
            && (backward
                ? w == cells[row + offset + end]
                : graph.label(w) == end && !isTaken(cells, row, w))
            // Like leaves of one vertex can trade places, so one stands for all. This tames CF3.
            && !(hasLeaf && graph.degree(w) == 1)) {
          hasLeaf |= graph.degree(w) == 1;
          buffer.add((char) number);
          buffer.add((char) w);
        }
      }
    }
    keep(buffer, backward);
  }

  // Neighbouring rows differ little, so a cut takes rows from all along the list.
  private void keep(CharArrayList pairs, boolean backward) {
    int count = pairs.size() / 2;
    int kept = Math.min(count, isStarved() ? STARVED_CAP : CAP);
    partial |= kept < count;
    visitsLeft -= count;
    int before = width;
    width += backward ? 0 : 1;
    // The old rows move behind the pairs, which frees their place.
    pairs.addElements(2 * count, rows.elements(), 0, rows.size());
    rows.size(kept * width);
    for (int i = 0; i < kept; i++) {
      int pair = 2 * (int) ((2L * i + 1) * count / (2L * kept));
      int old = 2 * count + pairs.getChar(pair) * before;
      System.arraycopy(pairs.elements(), old, rows.elements(), i * width, before);
      if (!backward) {
        place(i * width, before - offset, pairs.getChar(pair + 1));
      }
    }
  }

  private int addEmptyRow() {
    int row = rows.size();
    rows.size(row + width);
    return row;
  }

  private void place(int row, int vertex, int v) {
    char[] cells = rows.elements();
    cells[row + offset + vertex] = (char) v;
    cells[row + (v >> 4)] |= (char) (1 << (v & 15));
  }

  private static boolean isTaken(char[] cells, int row, int v) {
    return (cells[row + (v >> 4)] & 1 << (v & 15)) != 0;
  }

  private boolean isImageOfAny(IntArrayList vertices, int row, int v) {
    for (int i = 0; i < vertices.size(); i++) {
      if (rows.getChar(row + offset + vertices.getInt(i)) == v) {
        return true;
      }
    }
    return false;
  }

  private int position(int row, int taken) {
    char[] cells = rows.elements();
    int vertex = 0;
    while (cells[row + offset + vertex] != taken) {
      vertex++;
    }
    return vertex;
  }
}
