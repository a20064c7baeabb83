package org.struclus.rgroups;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import org.struclus.graph.LabelledGraph;

/**
 * Lays one core over a related one, as a chemist would: a pyridine over a benzene, and columns over
 * columns. Pairs of positions are scored with their surroundings, and the overlay grows greedily
 * from the best pairs. It is no maximum common subgraph, which would stop at the first other atom.
 */
final class CoreOverlay {
  private static final int CARBON = 6;
  private static final int RADIUS = 4;
  private static final int STARTS = 4;
  // Cores beyond this are polymers, and get their numbers without an overlay.
  private static final int MOST_PAIRS = 40_000;

  private final LabelledGraph own;
  private final LabelledGraph other;
  private final int width;
  private final float[] likeness;
  private int[] images;
  private float score;

  CoreOverlay(CoreColumns core, CoreColumns related) {
    own = core.graph;
    other = related.graph;
    width = other.vertexCount();
    images = unmapped();
    likeness = new float[own.vertexCount() * width > MOST_PAIRS ? 0 : own.vertexCount() * width];
    if (likeness.length > 0) {
      fillLikeness(core, related);
      search();
    }
  }

  /** Returns the related core's position under one of this core's, or -1. */
  int image(int position) {
    return images[position];
  }

  float score() {
    return score;
  }

  private void fillLikeness(CoreColumns core, CoreColumns related) {
    var theirs = related.positions.stream().map(CoreOverlay::groups).toList();
    for (int v = 0; v < own.vertexCount(); v++) {
      Set<String> groups = groups(core.positions.get(v));
      for (int w = 0; w < width; w++) {
        boolean substituted = !groups.isEmpty() && !theirs.get(w).isEmpty();
        likeness[v * width + w] =
            (own.label(v) != other.label(w) ? 0 : own.label(v) == CARBON ? 2 : 4)
                + (AtomSets.inRing(own, v) == AtomSets.inRing(other, w) ? 1 : -2)
                + (substituted ? (Collections.disjoint(groups, theirs.get(w)) ? 1 : 2) : 0);
      }
    }
  }

  private static Set<String> groups(CorePosition position) {
    Set<String> groups = new HashSet<>();
    for (int slot = 0; slot < position.slotCount(); slot++) {
      groups.addAll(position.values(slot));
    }
    groups.remove("");
    return groups;
  }

  private void search() {
    float[] promise = likeness;
    for (int round = 0; round < RADIUS; round++) {
      promise = widened(promise);
    }
    boolean[] covered = new boolean[promise.length];
    for (int start = 0; start < STARTS; start++) {
      int best = -1;
      for (int pair = 0; pair < promise.length; pair++) {
        best = !covered[pair] && (best < 0 || promise[pair] > promise[best]) ? pair : best;
      }
      if (best >= 0) {
        growFrom(best, promise, covered);
      }
    }
  }

  // Averaged over the neighbours, or atoms of high degree would attract each other.
  private float[] widened(float[] promise) {
    float[] wider = likeness.clone();
    float[] sums = new float[width];
    for (int v = 0; v < own.vertexCount(); v++) {
      Arrays.fill(sums, 0);
      for (int a = own.firstArc(v); a < own.endArc(v); a++) {
        addBestSteps(promise, own.target(a) * width, own.arcKind(a), sums);
      }
      for (int w = 0, degree = Math.max(1, own.degree(v)); w < width; w++) {
        wider[v * width + w] += sums[w] / Math.max(degree, other.degree(w));
      }
    }
    return wider;
  }

  // For each of the other's positions, the best of its steps beside one of this core's.
  private void addBestSteps(float[] promise, int row, int kind, float[] sums) {
    for (int w = 0, b = 0; w < width; w++) {
      float best = 0;
      for (int end = other.endArc(w); b < end; b++) {
        float step = promise[row + other.target(b)] + (kind == other.arcKind(b) ? 1 : 0);
        best = step > best ? step : best;
      }
      sums[w] += best;
    }
  }

  private float step(float[] values, int arc, int otherArc) {
    return values[own.target(arc) * width + other.target(otherArc)]
        + (own.arcKind(arc) == other.arcKind(otherArc) ? 1 : 0);
  }

  private void growFrom(int start, float[] promise, boolean[] covered) {
    int[] trial = unmapped();
    boolean[] taken = new boolean[width];
    float total = 0;
    for (int pair = start; pair >= 0; pair = nextPair(trial, taken, promise)) {
      int v = pair / width;
      trial[v] = pair % width;
      taken[trial[v]] = true;
      covered[pair] = true;
      total += likeness[pair];
      for (int a = own.firstArc(v); a < own.endArc(v); a++) {
        int b = trial[own.target(a)] < 0 ? -1 : other.arc(trial[v], trial[own.target(a)]);
        total += b >= 0 && own.arcKind(a) == other.arcKind(b) ? 1 : 0;
      }
    }
    if (total > score) {
      score = total;
      images = trial;
    }
  }

  private int nextPair(int[] trial, boolean[] taken, float[] promise) {
    int best = -1;
    float most = 0;
    for (int v = 0; v < trial.length; v++) {
      for (int a = own.firstArc(v); trial[v] >= 0 && a < own.endArc(v); a++) {
        for (int b = other.firstArc(trial[v]);
            trial[own.target(a)] < 0 && b < other.endArc(trial[v]);
            b++) {
          if (!taken[other.target(b)]
              && own.hasRingMark(a) == other.hasRingMark(b)
              && step(promise, a, b) > most) {
            most = step(promise, a, b);
            best = own.target(a) * width + other.target(b);
          }
        }
      }
    }
    return best;
  }

  private int[] unmapped() {
    int[] none = new int[own.vertexCount()];
    Arrays.fill(none, -1);
    return none;
  }
}
