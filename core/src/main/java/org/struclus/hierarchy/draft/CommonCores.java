package org.struclus.hierarchy.draft;

import it.unimi.dsi.fastutil.chars.CharArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.struclus.graph.EdgeLabels;
import org.struclus.graph.LabelledGraph;
import org.struclus.match.Matcher;
import org.struclus.match.Pattern;
import org.struclus.mine.GuidedMiner;
import org.struclus.mine.RingGrain;
import org.struclus.mine.RingSystems;

/** Finds what graphs have in common, in whole ring systems. Use one per thread. */
final class CommonCores {
  private static final int STARTS = 3;
  private static final int MAX_PLACES = 48;
  // More twigs than this are divided again, which finds what they all share.
  private static final int FEW = TreeRules.CROWD;

  final Matcher matcher = new Matcher();
  private final CharArrayList places = new CharArrayList();
  private final GuidedMiner miner = new GuidedMiner();

  /** Returns a large core that both contain, which can be one of the two, or null. */
  @Nullable LabelledGraph between(LabelledGraph a, LabelledGraph b) {
    LabelledGraph small = a.size() <= b.size() ? a : b;
    LabelledGraph large = a.size() <= b.size() ? b : a;
    if (matcher.contains(large, Pattern.of(small))) {
      return small;
    }
    GuidedMiner.Core best = null;
    double[] appeal = appeal(small, large);
    // A growth can start in a part that the two share by chance, so the next starts elsewhere.
    for (int start = 0; start < STARTS && !covers(best, small, 0.5); start++) {
      best = larger(best, small, large, appeal);
    }
    // A ring system is whole in the guide, so the other graph can show more.
    if (!covers(best, small, 2.0 / 3)) {
      best = larger(best, large, small, appeal(large, small));
    }
    return best == null || best.size() < TreeRules.SMALLEST_CORE ? null : best.graph();
  }

  /**
   * Returns whether a graph contains a core without adding a double bond to it. A lactone is no
   * kind of ether and an amide no kind of amine, so neither belongs under that.
   */
  boolean isWholeIn(LabelledGraph graph, Pattern core) {
    places.clear();
    int count = matcher.findAll(graph, core, MAX_PLACES, places);
    int n = core.graph().vertexCount();
    for (int place = 0; place < count; place++) {
      int v = 0;
      while (v < n
          && doubleBonds(graph, places.getChar(place * n + v)) == doubleBonds(core.graph(), v)) {
        v++;
      }
      if (v == n) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether a core is whole in both, and no piece of an aromatic system in either. */
  boolean isWholeInBoth(LabelledGraph core, LabelledGraph a, LabelledGraph b) {
    Pattern pattern = Pattern.of(core);
    return isWholeIn(a, pattern) && isWholeIn(b, pattern) && !splitsAromatic(pattern, a, b);
  }

  /** Returns whether a core holds only a piece of an aromatic system of either graph. */
  boolean splitsAromatic(Pattern core, LabelledGraph a, LabelledGraph b) {
    return Stream.of(a, b).anyMatch(it -> RingSystems.breaksAromatic(core, it, matcher));
  }

  /** Returns a large core around a given one that all of a few twigs contain. */
  LabelledGraph ofAll(Pattern core, List<Twig> twigs) {
    if (twigs.size() > FEW) {
      return core.graph();
    }
    List<LabelledGraph> graphs = twigs.stream().map(twig -> twig.graph).toList();
    List<GuidedMiner.Core> found = around(core, graphs.get(0), graphs, graphs.size());
    if (found.isEmpty()) {
      return core.graph();
    }
    Pattern larger = Pattern.of(found.get(0).graph());
    return graphs.stream().allMatch(graph -> isWholeIn(graph, larger))
        ? larger.graph()
        : core.graph();
  }

  /** Returns nested cores of a guide that enough of a sample share, around a given one. */
  List<GuidedMiner.Core> around(
      @Nullable Pattern core, LabelledGraph guide, List<LabelledGraph> sample, int minSupport) {
    if (core == null) {
      return miner.grow(sample, guide, appeal(guide, guide), minSupport, RingGrain.RING_SYSTEM);
    }
    int[] images = matcher.find(guide, core);
    return images == null
        ? List.of()
        : miner.extend(sample, guide, core.graph(), images, minSupport, RingGrain.RING_SYSTEM);
  }

  private GuidedMiner.@Nullable Core larger(
      GuidedMiner.@Nullable Core known, LabelledGraph guide, LabelledGraph other, double[] appeal) {
    GuidedMiner.Core best = known;
    for (GuidedMiner.Core core :
        miner.grow(List.of(other), guide, appeal, 1, RingGrain.RING_SYSTEM)) {
      best = best == null || core.size() > best.size() ? core : best;
    }
    return best;
  }

  private static boolean covers(
      GuidedMiner.@Nullable Core core, LabelledGraph graph, double share) {
    return core != null && core.size() >= share * graph.size();
  }

  private static int doubleBonds(LabelledGraph graph, int v) {
    int count = 0;
    for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
      count += graph.arcKind(arc) == EdgeLabels.DOUBLE ? 1 : 0;
    }
    return count;
  }

  // A vertex is wanted if the other graph has few like it, but some, and so are its neighbours.
  private static double[] appeal(LabelledGraph guide, LabelledGraph other) {
    double[] own = new double[guide.vertexCount()];
    for (int v = 0; v < own.length; v++) {
      int alike = 0;
      for (int w = 0; w < other.vertexCount(); w++) {
        boolean fits = (guide.surroundings(v) & ~other.surroundings(w)) == 0;
        alike += fits && guide.label(v) == other.label(w) ? 1 : 0;
      }
      own[v] = alike == 0 ? 0 : (double) guide.degree(v) / alike;
    }
    double[] appeal = own.clone();
    for (int v = 0; v < own.length; v++) {
      for (int arc = guide.firstArc(v); own[v] > 0 && arc < guide.endArc(v); arc++) {
        appeal[v] += own[guide.target(arc)] / 2;
      }
    }
    return appeal;
  }
}
