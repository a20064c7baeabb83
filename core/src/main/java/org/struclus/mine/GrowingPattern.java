package org.struclus.mine;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;
import org.struclus.graph.GraphBuilder;
import org.struclus.graph.LabelledGraph;
import org.struclus.match.Pattern;

/** A connected pattern as the steps that built it, so that embeddings can catch up with it. */
final class GrowingPattern {
  private final IntArrayList labels = new IntArrayList();
  private final IntArrayList sources = new IntArrayList();
  private final IntArrayList extensions = new IntArrayList();
  private @Nullable Pattern compiled;

  GrowingPattern(int firstLabel) {
    labels.add(firstLabel);
  }

  int vertexCount() {
    return labels.size();
  }

  int label(int vertex) {
    return labels.getInt(vertex);
  }

  int steps() {
    return sources.size();
  }

  int source(int step) {
    return sources.getInt(step);
  }

  int extension(int step) {
    return extensions.getInt(step);
  }

  void extend(int source, int extension) {
    sources.add(source);
    extensions.add(extension);
    if (!EdgeExtension.isBackward(extension)) {
      labels.add(EdgeExtension.end(extension));
    }
    compiled = null;
  }

  Pattern compiled() {
    if (compiled == null) {
      compiled = Pattern.of(prefix(steps()));
    }
    return compiled;
  }

  /** Returns the graph as it was after so many steps. */
  LabelledGraph prefix(int steps) {
    return builder(steps).build();
  }

  /** Returns the graph that one more step would give. */
  LabelledGraph extendedBy(int source, int extension) {
    GraphBuilder builder = builder(steps());
    apply(builder, source, extension);
    return builder.build();
  }

  private GraphBuilder builder(int steps) {
    GraphBuilder builder = LabelledGraph.builder();
    builder.addVertex(labels.getInt(0));
    for (int step = 0; step < steps; step++) {
      apply(builder, source(step), extension(step));
    }
    return builder;
  }

  private static void apply(GraphBuilder builder, int source, int extension) {
    int end = EdgeExtension.end(extension);
    int kind = EdgeExtension.kind(extension);
    builder.addEdge(
        source,
        EdgeExtension.isBackward(extension) ? end : builder.addVertex(end),
        kind & LabelledGraph.MAX_LABEL,
        kind >= LabelledGraph.RING_MARK);
  }
}
