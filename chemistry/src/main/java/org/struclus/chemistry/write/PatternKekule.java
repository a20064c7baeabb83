package org.struclus.chemistry.write;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.openscience.cdk.interfaces.IAtom;
import org.struclus.chemistry.BondLabel;
import org.struclus.graph.LabelledGraph;

/**
 * Chooses which of a pattern's aromatic bonds to draw as double bonds.
 *
 * <p>CDK's kekulisation must be told which atoms take a double bond, and a pattern does not say
 * whether its nitrogen is that of pyridine or of pyrrole. So this grows a matching by alternating
 * paths: whole rings before chains, carbons first, and a charge only where a ring needs one. The
 * search is bounded by steps; an atom left without a double bond only gets one more hydrogen.
 *
 * <p>A ring that needs a charge has mostly lost the C=O of a pyranone or a lactam. So where a free
 * carbon could have borne it, that carbon is saturated instead: chromone reads as chromene.
 */
final class PatternKekule {
  private static final int MAX_STEPS = 10_000;
  // Hückel's rule does not hold for larger systems, such as pyrene.
  private static final int MOST_ELECTRONS = 12;

  /** How readily an atom takes a double bond, most readily first. */
  private enum Need {
    CARBON,
    NEUTRAL,
    CATION,
    NONE
  }

  private final LabelledGraph graph;
  private final Need[] needs;
  private final int[] partners;
  private final boolean[] onPath;
  private int steps;

  private PatternKekule(LabelledGraph graph, BitSet saturated) {
    this.graph = graph;
    this.needs = new Need[graph.vertexCount()];
    this.partners = new int[graph.vertexCount()];
    this.onPath = new boolean[graph.vertexCount()];
    Arrays.setAll(needs, v -> saturated.get(v) ? Need.NONE : need(v));
    Arrays.fill(partners, -1);
  }

  /**
   * Returns for each vertex the other end of its new double bond, or -1.
   *
   * @param graph a pattern with ring marks on the cycles that it holds itself
   */
  static int[] place(LabelledGraph graph) {
    BitSet saturated = new BitSet();
    PatternKekule best = place(graph, saturated);
    for (int v = 0; v < graph.vertexCount(); v++) {
      if (best.isCation(v) && !best.isDrawnCharged(v)) {
        for (int carbon : best.carbonylSites(v)) {
          saturated.set(carbon);
          PatternKekule neutral = place(graph, saturated);
          if (neutral.flaws() < best.flaws()) {
            best = neutral;
            break;
          }
          saturated.clear(carbon);
        }
      }
    }
    for (int[] system : best.antiaromaticSystems()) {
      best = best.withTwoMoreHydrogens(system, saturated);
    }
    return best.partners;
  }

  private static PatternKekule place(LabelledGraph graph, BitSet saturated) {
    PatternKekule bonds = new PatternKekule(graph, saturated);
    bonds.match(Need.CARBON, Need.CARBON, true);
    bonds.match(Need.CARBON, Need.NEUTRAL, true);
    bonds.match(Need.CARBON, Need.CATION, true);
    bonds.match(Need.NEUTRAL, Need.NEUTRAL, true);
    bonds.match(Need.CARBON, Need.NEUTRAL, false);
    return bonds;
  }

  /** Returns a bond's order before any double bond is placed. */
  static int leastOrder(LabelledGraph graph, int arc) {
    int label = graph.arcLabel(arc);
    return label == BondLabel.DOUBLE || label == BondLabel.TRIPLE ? label : 1;
  }

  /** Finds the ring systems with 4n electrons, such as a pyrazolone that was read with N=N. */
  private List<int[]> antiaromaticSystems() {
    List<int[]> systems = new ArrayList<>();
    BitSet seen = new BitSet();
    for (int root = 0; root < needs.length; root++) {
      if (needs[root] != Need.NEUTRAL || partners[root] < 0 || seen.get(root)) {
        continue;
      }
      IntArrayList system = IntArrayList.of(root);
      seen.set(root);
      int electrons = 0;
      for (int i = 0; i < system.size(); i++) {
        int v = system.getInt(i);
        electrons += partners[v] >= 0 ? 1 : graph.label(v) == IAtom.C ? 0 : 2;
        for (int w : ringPaths(v, 1).toArray()) {
          if (!seen.get(w)) {
            seen.set(w);
            system.add(w);
          }
        }
      }
      if (electrons % 4 == 0 && electrons <= MOST_ELECTRONS && system.size() > 1) {
        systems.add(system.toIntArray());
      }
    }
    return systems;
  }

  /** Saturates two nitrogens if all else keeps its double bond, those of lactams by preference. */
  private PatternKekule withTwoMoreHydrogens(int[] system, BitSet saturated) {
    List<Integer> nitrogens =
        Arrays.stream(system)
            .filter(v -> needs[v] == Need.NEUTRAL && partners[v] >= 0)
            .boxed()
            .sorted(
                Comparator.comparing((Integer v) -> !isLactam(v))
                    .thenComparing(v -> !isInRingOfFive(v))
                    .thenComparing(v -> v))
            .toList();
    for (int second = 1; second < nitrogens.size(); second++) {
      for (int first = 0; first < second; first++) {
        BitSet more = (BitSet) saturated.clone();
        more.set(nitrogens.get(first));
        more.set(nitrogens.get(second));
        PatternKekule trial = place(graph, more);
        if (trial.unsaturated() == unsaturated() - 2 && trial.flaws() <= flaws()) {
          saturated.or(more);
          return trial;
        }
      }
    }
    return this;
  }

  private long unsaturated() {
    return Arrays.stream(partners).filter(partner -> partner >= 0).count();
  }

  private boolean isInRingOfFive(int vertex) {
    return ringPaths(vertex, 5).anyMatch(end -> end == vertex);
  }

  private boolean isCation(int vertex) {
    return needs[vertex] == Need.CATION && partners[vertex] >= 0;
  }

  private long flaws() {
    return IntStream.range(0, needs.length)
        .filter(v -> isCation(v) || (needs[v] == Need.CARBON && partners[v] < 0))
        .count();
  }

  /** Tells an N-oxide or a lone pyridinium ring. */
  private boolean isDrawnCharged(int cation) {
    for (int arc = graph.firstArc(cation); arc < graph.endArc(cation); arc++) {
      if (graph.label(graph.target(arc)) == IAtom.O && graph.degree(graph.target(arc)) == 1) {
        return true;
      }
    }
    return graph.label(cation) == IAtom.N
        && IntStream.concat(ringPaths(cation, 2), ringPaths(cation, 3))
            .allMatch(
                v -> v == cation || (needs[v] == Need.CARBON && ringPaths(v, 1).count() == 2));
  }

  /** Returns the free carbons across the ring from an atom, and then those next to it. */
  private int[] carbonylSites(int vertex) {
    int[] third = ringPaths(vertex, 3).toArray();
    IntStream across =
        Arrays.stream(third)
            .filter(v -> ringPaths(vertex, 1).noneMatch(next -> next == v))
            .filter(v -> Arrays.stream(third).filter(other -> other == v).count() > 1);
    return IntStream.concat(across, ringPaths(vertex, 1))
        .filter(v -> needs[v] == Need.CARBON && graph.degree(v) == 2)
        .distinct()
        .toArray();
  }

  /** Returns the end of each walk of this length along aromatic ring bonds. */
  private IntStream ringPaths(int start, int length) {
    return length == 0
        ? IntStream.of(start)
        : IntStream.range(graph.firstArc(start), graph.endArc(start))
            .filter(arc -> graph.arcLabel(arc) == BondLabel.AROMATIC && graph.hasRingMark(arc))
            .flatMap(arc -> ringPaths(graph.target(arc), length - 1));
  }

  private void match(Need start, Need worstEnd, boolean inRings) {
    for (int v = 0; v < partners.length; v++) {
      // The NH of a lactam stays one, unless a carbon needs it.
      if (needs[v] == start && partners[v] < 0 && (start == Need.CARBON || !isLactam(v))) {
        steps = 0;
        augment(v, worstEnd, inRings);
      }
    }
  }

  private boolean augment(int vertex, Need worstEnd, boolean inRings) {
    boolean found = false;
    onPath[vertex] = true;
    for (int arc = graph.firstArc(vertex); arc < graph.endArc(vertex) && !found; arc++) {
      int next = graph.target(arc);
      if (graph.arcLabel(arc) == BondLabel.AROMATIC
          && graph.hasRingMark(arc) == inRings
          && !onPath[next]
          && steps++ < MAX_STEPS) {
        onPath[next] = true;
        found =
            partners[next] < 0
                ? needs[next].compareTo(worstEnd) <= 0
                : inRings && augment(partners[next], worstEnd, true);
        onPath[next] = false;
        if (found) {
          partners[vertex] = next;
          partners[next] = vertex;
        }
      }
    }
    onPath[vertex] = false;
    return found;
  }

  private Need need(int vertex) {
    int degree = graph.degree(vertex);
    if (hasMultipleBond(vertex)) {
      return Need.NONE;
    }
    return switch (graph.label(vertex)) {
      case IAtom.C -> degree <= 3 ? Need.CARBON : Need.NONE;
      case IAtom.Wildcard -> Need.NEUTRAL;
      case IAtom.N, IAtom.P, IAtom.As ->
          degree <= 2 ? Need.NEUTRAL : degree == 3 ? Need.CATION : Need.NONE;
      case IAtom.O, IAtom.S, IAtom.Se -> degree == 2 ? Need.CATION : Need.NONE;
      default -> Need.NONE;
    };
  }

  private boolean isLactam(int vertex) {
    for (int arc = graph.firstArc(vertex); arc < graph.endArc(vertex); arc++) {
      if (hasMultipleBond(graph.target(arc))) {
        return true;
      }
    }
    return false;
  }

  private boolean hasMultipleBond(int vertex) {
    for (int arc = graph.firstArc(vertex); arc < graph.endArc(vertex); arc++) {
      if (leastOrder(graph, arc) > 1) {
        return true;
      }
    }
    return false;
  }
}
