package org.struclus.graph;

import org.struclus.annotation.Internal;

/** One round of colour refinement: a vertex's next colour hashes its own and its neighbours'. */
@Internal
public final class ColourRefinement {
  private final LabelledGraph graph;
  private final long[] factors;
  // Running sums over all arcs. A loop for each vertex would be mispredicted at nearly every end.
  private final long[] sums;

  public ColourRefinement(LabelledGraph graph) {
    this.graph = graph;
    factors = new long[2 * graph.edgeCount()];
    sums = new long[factors.length + 1];
    for (int arc = 0; arc < factors.length; arc++) {
      factors[arc] = Hashing.mix(graph.arcKind(arc)) | 1;
    }
  }

  /** Replaces each vertex's colour, which must be a well-mixed hash, by its next. */
  public void apply(long[] colours) {
    long sum = 0;
    for (int arc = 0; arc < factors.length; arc++) {
      sum += colours[graph.target(arc)] * factors[arc];
      sums[arc + 1] = sum;
    }
    for (int v = 0; v < colours.length; v++) {
      colours[v] = Hashing.mix(colours[v], sums[graph.endArc(v)] - sums[graph.firstArc(v)]);
    }
  }
}
