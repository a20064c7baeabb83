package org.struclus.cluster;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.struclus.graph.LabelledGraph;
import org.struclus.match.Pattern;
import org.struclus.mine.GuidedMiner;

/** A mined core, built and compiled only if it gets that far. Most never do. */
final class Candidate implements Supplier<Pattern> {
  // A core of one element and no more vertices than this, such as benzene, explains nothing.
  private static final int BARE_VERTICES = 8;

  private final GuidedMiner.Core core;
  private @Nullable LabelledGraph graph;
  private @Nullable Pattern pattern;

  Candidate(GuidedMiner.Core core) {
    this.core = core;
  }

  int size() {
    return core.size();
  }

  LabelledGraph graph() {
    if (graph == null) {
      graph = core.graph();
    }
    return graph;
  }

  @Override
  public Pattern get() {
    if (pattern == null) {
      pattern = Pattern.of(graph());
    }
    return pattern;
  }

  /** Returns whether a pattern is a small skeleton of one element. */
  static boolean isBare(LabelledGraph graph) {
    for (int v = 1; v < graph.vertexCount(); v++) {
      if (graph.label(v) != graph.label(0)) {
        return false;
      }
    }
    return graph.vertexCount() <= BARE_VERTICES;
  }
}
