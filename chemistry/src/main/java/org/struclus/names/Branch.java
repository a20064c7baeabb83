package org.struclus.names;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openscience.cdk.interfaces.IAtom;
import org.struclus.graph.LabelledGraph;

/**
 * What hangs on one atom of a ring system, reduced to one path: to the nearest other ring system,
 * or else to its farthest group.
 *
 * @param links the path's atoms from the system outwards, as in {@code CO}, {@code N}, {@code =C}
 * @param end the ring system at which it ends, if any
 */
record Branch(int atom, List<String> links, @Nullable RingSystem end) {
  static List<Branch> on(RingSystem system, List<RingSystem> all) {
    LabelledGraph graph = system.graph();
    List<Branch> branches = new ArrayList<>();
    for (int v : system.atoms().stream().toArray()) {
      for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
        int w = graph.target(arc);
        if (!graph.hasRingMark(arc) && !RingSystem.isOxo(graph, arc) && graph.label(w) != IAtom.H) {
          branches.add(follow(graph, v, w, all));
        }
      }
    }
    return branches;
  }

  /**
   * Tells a branch that is worth a mention: one with a ring or with more than carbon and halogen.
   */
  boolean isTelling() {
    return end != null
        || links.stream().anyMatch(link -> !link.matches("[=#]?(C|iPr|tBu|F|Cl|Br|I|X)"));
  }

  /** Breadth first, so the first ring met is the nearest, and the last atom the farthest. */
  private static Branch follow(LabelledGraph graph, int root, int first, List<RingSystem> all) {
    List<Integer> queue = new ArrayList<>(List.of(first));
    int[] previous = new int[graph.vertexCount()];
    previous[first] = root;
    for (int i = 0; i < queue.size(); i++) {
      int v = queue.get(i);
      RingSystem ring = all.stream().filter(system -> system.holds(v)).findFirst().orElse(null);
      if (ring != null) {
        return new Branch(root, Links.toRing(graph, root, v, previous), ring);
      }
      for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
        int w = graph.target(arc);
        if (w != previous[v] && !RingSystem.isOxo(graph, arc) && graph.label(w) != IAtom.H) {
          previous[w] = v;
          queue.add(w);
        }
      }
    }
    return new Branch(
        root, Links.toEnd(graph, root, farthest(graph, queue, previous), previous), null);
  }

  /**
   * Ends at the farthest nitrogen, or goes on from another group, so that an ether is no alcohol.
   */
  private static int farthest(LabelledGraph graph, List<Integer> queue, int[] previous) {
    int last = queue.get(0);
    for (int v : queue) {
      last = Links.group(graph, v).matches("C|CF[23]|F|Cl|Br|I") ? last : v;
    }
    if (graph.label(last) == IAtom.N) {
      return last;
    }
    BitSet beyond = new BitSet();
    beyond.set(last);
    for (int v : queue) {
      if (beyond.get(previous[v])) {
        beyond.set(v);
        last = v;
      }
    }
    return last;
  }
}
