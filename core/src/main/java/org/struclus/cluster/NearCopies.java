package org.struclus.cluster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.struclus.graph.Fragments;
import org.struclus.graph.LabelledGraph;
import org.struclus.mine.GuidedMiner;

/** Replaces representatives that differ only in a detail by the core they share. */
final class NearCopies {
  private static final double MIN_SHARED = 0.8;

  private NearCopies() {}

  /** Returns canonical patterns, in the same order, that cover what the given ones cover. */
  static List<LabelledGraph> fold(List<LabelledGraph> patterns, Scratch scratch) {
    List<LabelledGraph> kept = new ArrayList<>();
    for (LabelledGraph pattern : patterns) {
      LabelledGraph core = null;
      for (int k = 0; k < kept.size() && core == null; k++) {
        core = sharedCore(kept.get(k), pattern, scratch);
        kept.set(k, core == null ? kept.get(k) : core);
      }
      if (core == null) {
        kept.add(pattern);
      }
    }
    // A smaller core may now be close to another pattern.
    return kept.size() < patterns.size()
        ? fold(kept, scratch)
        : kept.stream().map(LabelledGraph::canonical).toList();
  }

  private static @Nullable LabelledGraph sharedCore(
      LabelledGraph first, LabelledGraph second, Scratch scratch) {
    LabelledGraph smaller = first.size() < second.size() ? first : second;
    double needed = MIN_SHARED * Math.max(first.size(), second.size());
    if (smaller.size() < needed) {
      return null;
    }
    boolean wholeRings = Fragments.withoutOpenRings(smaller).size() == smaller.size();
    double[] appeal = new double[smaller.vertexCount()];
    Arrays.setAll(appeal, v -> 1 + smaller.degree(v));
    // A growth that starts in the detail fails, and the next starts elsewhere.
    for (int start = 0; start < 3; start++) {
      for (GuidedMiner.Core core :
          scratch.miner.grow(List.of(first, second), smaller, appeal, 2, wholeRings)) {
        if (core.size() >= needed) {
          return Candidate.isBare(core.graph()) && !Candidate.isBare(smaller) ? null : core.graph();
        }
      }
    }
    return null;
  }
}
