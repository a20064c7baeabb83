package org.struclus.names;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.openscience.cdk.interfaces.IAtom;
import org.struclus.chemistry.BondLabel;
import org.struclus.graph.LabelledGraph;

/**
 * Writes the atoms of a path as the links of a {@link Branch}. A link includes those neighbours
 * without which it would be taken for another group, such as an amidine for an amine.
 */
final class Links {
  private Links() {}

  /** Returns the links between the root and an atom of another ring. */
  static List<String> toRing(LabelledGraph graph, int root, int ringAtom, int[] previous) {
    List<String> links = path(graph, root, ringAtom, previous);
    return links.subList(0, links.size() - 1);
  }

  static List<String> toEnd(LabelledGraph graph, int root, int last, int[] previous) {
    List<String> links = path(graph, root, last, previous);
    int fork = previous[last];
    if (fork == root || !links.get(links.size() - 2).equals("C")) {
      return links;
    }
    int[] ends = heavyNeighbours(graph, fork).filter(w -> w != previous[fork]).toArray();
    if (ends.length > 1 && IntStream.of(ends).allMatch(w -> isMethyl(graph, w))) {
      links.remove(links.size() - 1);
      links.set(links.size() - 1, ends.length == 2 ? "iPr" : "tBu");
    }
    return links;
  }

  static String group(LabelledGraph graph, int v) {
    if (isAmidine(graph, v)) {
      return "CN" + count(graph, v, IAtom.N);
    }
    long fluorines = count(graph, v, IAtom.F);
    if (graph.label(v) == IAtom.C && fluorines > 1) {
      return "CF" + fluorines;
    }
    StringBuilder text = new StringBuilder(symbol(graph.label(v)));
    arcs(graph, v)
        .filter(arc -> RingSystem.isOxo(graph, arc))
        .forEach(arc -> text.append(symbol(graph.label(graph.target(arc)))));
    return text.toString();
  }

  private static List<String> path(LabelledGraph graph, int root, int last, int[] previous) {
    List<String> links = new ArrayList<>();
    for (int v = last, next = last; v != root; next = v, v = previous[v]) {
      int before = previous[v];
      int order = graph.arcLabel(graph.arc(v, before));
      // Where an amidine has its double bond is a matter of the tautomer.
      boolean plain = isAmidine(graph, v) || (before != root && isAmidine(graph, before));
      String bond =
          plain ? "" : order == BondLabel.DOUBLE ? "=" : order == BondLabel.TRIPLE ? "#" : "";
      String group = group(graph, v);
      links.add(0, bond + group + (group.equals("C") ? sideways(graph, v, before, next) : ""));
    }
    return links;
  }

  /** Returns the element at a double bond that leaves the path, if there is one. */
  private static String sideways(LabelledGraph graph, int v, int before, int next) {
    return heavyNeighbours(graph, v)
        .filter(w -> w != before && w != next)
        .filter(w -> graph.arcLabel(graph.arc(v, w)) == BondLabel.DOUBLE)
        .mapToObj(w -> symbol(graph.label(w)))
        .findFirst()
        .orElse("");
  }

  private static boolean isAmidine(LabelledGraph graph, int v) {
    return graph.label(v) == IAtom.C
        && count(graph, v, IAtom.N) > 1
        && arcs(graph, v)
            .anyMatch(
                arc ->
                    graph.arcLabel(arc) == BondLabel.DOUBLE
                        && graph.label(graph.target(arc)) == IAtom.N);
  }

  private static boolean isMethyl(LabelledGraph graph, int v) {
    return graph.label(v) == IAtom.C
        && heavyNeighbours(graph, v).count() == 1
        && arcs(graph, v).allMatch(arc -> graph.arcLabel(arc) == BondLabel.SINGLE);
  }

  private static long count(LabelledGraph graph, int v, int element) {
    return heavyNeighbours(graph, v).filter(w -> graph.label(w) == element).count();
  }

  private static IntStream heavyNeighbours(LabelledGraph graph, int v) {
    return arcs(graph, v).map(graph::target).filter(w -> graph.label(w) != IAtom.H);
  }

  private static IntStream arcs(LabelledGraph graph, int v) {
    return IntStream.range(graph.firstArc(v), graph.endArc(v));
  }

  private static String symbol(int element) {
    return switch (element) {
      case IAtom.B -> "B";
      case IAtom.C -> "C";
      case IAtom.N -> "N";
      case IAtom.O -> "O";
      case IAtom.F -> "F";
      case IAtom.P -> "P";
      case IAtom.S -> "S";
      case IAtom.Cl -> "Cl";
      case IAtom.Br -> "Br";
      case IAtom.I -> "I";
      default -> "X";
    };
  }
}
