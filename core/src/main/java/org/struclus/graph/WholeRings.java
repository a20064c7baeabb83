package org.struclus.graph;

import java.util.Arrays;
import org.struclus.annotation.Internal;

/** Cuts patterns down to whole rings. */
@Internal
public final class WholeRings {
  private WholeRings() {}

  /**
   * Removes the ring-marked edges whose ring the pattern does not close, and returns the largest
   * connected piece that is left.
   */
  public static LabelledGraph withoutOpenRings(LabelledGraph pattern) {
    boolean[] kept = Cycles.arcsOnCycles(pattern);
    for (int arc = 0; arc < kept.length; arc++) {
      kept[arc] |= !pattern.hasRingMark(arc);
    }
    int[] positions = new int[pattern.vertexCount()];
    Arrays.fill(positions, -1);
    int[] queue = new int[positions.length];
    LabelledGraph largest = LabelledGraph.builder().build();
    for (int root = 0; root < positions.length; root++) {
      if (positions[root] >= 0) {
        continue;
      }
      GraphBuilder piece = LabelledGraph.builder();
      positions[root] = piece.addVertex(pattern.label(root));
      queue[0] = root;
      for (int head = 0, tail = 1; head < tail; head++) {
        int v = queue[head];
        for (int arc = pattern.firstArc(v); arc < pattern.endArc(v); arc++) {
          int w = pattern.target(arc);
          if (kept[arc] && positions[w] < 0) {
            positions[w] = piece.addVertex(pattern.label(w));
            queue[tail++] = w;
          }
          if (kept[arc] && positions[w] > head) {
            piece.addEdge(head, positions[w], pattern.arcLabel(arc), pattern.hasRingMark(arc));
          }
        }
      }
      LabelledGraph built = piece.build();
      largest = built.size() > largest.size() ? built : largest;
    }
    return largest;
  }
}
