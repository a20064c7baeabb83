package org.struclus.mine;

import it.unimi.dsi.fastutil.chars.CharArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.struclus.graph.LabelledGraph;
import org.struclus.match.Matcher;

/**
 * The places where a growing pattern lies in one graph.
 *
 * <p>Symmetric groups multiply them, so only the first {@link #CAP} are kept. A list that was cut
 * is <em>partial</em>: what it shows is true, but what it lacks must be searched for.
 */
final class Embeddings {
  private static final int CAP = 256;

  private final LabelledGraph graph;
  // One row per embedding, which holds the image of each vertex of the pattern.
  private final CharArrayList rows = new CharArrayList();
  private int width;
  private int steps;
  private boolean partial;

  Embeddings(LabelledGraph graph) {
    this.graph = graph;
  }

  LabelledGraph graph() {
    return graph;
  }

  /** Forgets the pattern, ready for another. */
  void reset() {
    width = 0;
  }

  boolean isEmpty() {
    return rows.isEmpty();
  }

  boolean isPartial() {
    return partial;
  }

  /** Follows the steps that the pattern has taken since the last call. */
  void catchUp(GrowingPattern pattern, Matcher matcher, CharArrayList buffer) {
    if (width == 0) {
      start(pattern.label(0));
    }
    if (steps == pattern.steps()) {
      return;
    }
    boolean wasPartial = partial;
    for (; steps < pattern.steps() && !rows.isEmpty(); steps++) {
      follow(pattern.source(steps), pattern.extension(steps), buffer);
      wasPartial |= partial;
    }
    steps = pattern.steps();
    width = pattern.vertexCount();
    if (wasPartial && rows.size() < CAP / 4 * width) {
      rows.clear();
      partial = matcher.findAll(graph, pattern.compiled(), CAP, rows) == CAP;
    }
  }

  /** Lists, once each, the extensions of a vertex of the pattern that some embedding allows. */
  void extensions(int vertex, IntArrayList found) {
    found.clear();
    char[] images = rows.elements();
    for (int row = 0; row < rows.size(); row += width) {
      int v = images[row + vertex];
      for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
        int known = position(images, row, graph.target(arc));
        int extension =
            known < 0
                ? Extension.forward(graph.arcKind(arc), graph.label(graph.target(arc)))
                : Extension.backward(graph.arcKind(arc), known);
        if (!found.contains(extension)) {
          found.add(extension);
        }
      }
    }
  }

  private void start(int label) {
    rows.clear();
    width = 1;
    steps = 0;
    partial = false;
    for (int v = 0; v < graph.vertexCount() && !partial; v++) {
      if (graph.label(v) == label) {
        rows.add((char) v);
        partial = rows.size() == CAP;
      }
    }
  }

  private void follow(int source, int extension, CharArrayList next) {
    next.clear();
    char[] images = rows.elements();
    int end = Extension.end(extension);
    boolean backward = Extension.isBackward(extension);
    int count = 0;
    for (int row = 0; row < rows.size() && count < CAP; row += width) {
      int v = images[row + source];
      for (int arc = graph.firstArc(v); arc < graph.endArc(v) && count < CAP; arc++) {
        int w = graph.target(arc);
        if (graph.arcKind(arc) == Extension.kind(extension)
            && (backward
                ? w == images[row + end]
                : graph.label(w) == end && position(images, row, w) < 0)) {
          next.addElements(next.size(), images, row, width);
          if (!backward) {
            next.add((char) w);
          }
          count++;
        }
      }
    }
    partial |= count == CAP;
    width += backward ? 0 : 1;
    rows.clear();
    rows.addElements(0, next.elements(), 0, next.size());
  }

  private int position(char[] images, int row, int v) {
    for (int i = 0; i < width; i++) {
      if (images[row + i] == v) {
        return i;
      }
    }
    return -1;
  }
}
