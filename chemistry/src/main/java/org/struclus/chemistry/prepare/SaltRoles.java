package org.struclus.chemistry.prepare;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.openscience.cdk.interfaces.IAtom;
import org.struclus.chemistry.BondLabel;
import org.struclus.chemistry.Standardization;
import org.struclus.graph.LabelledGraph;

/**
 * Tells the compound of a salt from its counter-ion, also where no list has that.
 *
 * <p>Nearly every basic compound is crystallised with an acid that has no nitrogen, and nearly
 * every acidic one with a metal or one of a few amines. So beside an unlisted base, such an acid is
 * the counter-ion however large it is.
 */
final class SaltRoles {
  private static final int SMALLEST_AMINE = 8;
  // Small pyridines and azoles are co-formers.
  private static final int SMALLEST_AZINE = 12;

  private static final List<Standardization> WHOLE =
      List.of(new Standardization(true, false, true), new Standardization(true, false, false));
  private static final FragmentList SOLVENTS = new FragmentList(WHOLE, "solvents.smi");
  private static final FragmentList COUNTER_IONS =
      new FragmentList(WHOLE, "counter-ions.smi", "rarer-counter-ions.smi");
  // Compounds in their own right, except beside an unlisted acid.
  private static final FragmentList RESOLVING_BASES =
      new FragmentList(WHOLE, "resolving-bases.smi");

  private SaltRoles() {}

  static List<FragmentRole> of(List<LabelledGraph> skeletons) {
    List<FragmentRole> roles = new ArrayList<>();
    for (LabelledGraph skeleton : skeletons) {
      FragmentRole role = FragmentRole.of(skeleton, SOLVENTS, COUNTER_IONS);
      roles.add(
          role == FragmentRole.OTHER && isPlainIon(skeleton) ? FragmentRole.COUNTER_ION : role);
    }
    int[] open =
        IntStream.range(0, roles.size()).filter(i -> roles.get(i) == FragmentRole.OTHER).toArray();
    if (open.length > 1) {
      List<LabelledGraph> rivals = IntStream.of(open).mapToObj(skeletons::get).toList();
      boolean acid = rivals.stream().anyMatch(SaltRoles::isAcid);
      boolean base = rivals.stream().anyMatch(one -> isBase(one) && !RESOLVING_BASES.contains(one));
      for (int i : open) {
        LabelledGraph one = skeletons.get(i);
        if ((acid && RESOLVING_BASES.contains(one)) || (base && isAcid(one) && !hasNitrogen(one))) {
          roles.set(i, FragmentRole.COUNTER_ION);
        }
      }
    }
    return roles;
  }

  /** Tells a borate, and an ammonium or phosphonium ion with nothing but hydrocarbon groups. */
  private static boolean isPlainIon(LabelledGraph graph) {
    int[] others =
        IntStream.range(0, graph.vertexCount())
            .filter(v -> graph.label(v) != IAtom.C && graph.label(v) != IAtom.F)
            .filter(v -> graph.label(v) != IAtom.Cl)
            .toArray();
    if (others.length != 1) {
      return false;
    }
    int centre = graph.label(others[0]);
    boolean quaternary = graph.degree(others[0]) == 4;
    boolean acyclic = graph.edgeCount() < graph.vertexCount();
    return ((centre == IAtom.B || centre == IAtom.P || centre == IAtom.As) && quaternary)
        || (centre == IAtom.N && (quaternary || (acyclic && graph.degree(others[0]) == 3)));
  }

  private static boolean isAcid(LabelledGraph graph) {
    long nitros = IntStream.range(0, graph.vertexCount()).filter(v -> isNitro(graph, v)).count();
    return any(
        graph,
        v ->
            graph.label(v) != IAtom.N
                && oxygens(graph, v, BondLabel.SINGLE) > 0
                && (oxygens(graph, v, BondLabel.DOUBLE) > 0 || nitros > 1));
  }

  private static boolean hasNitrogen(LabelledGraph graph) {
    return any(graph, v -> graph.label(v) == IAtom.N && !isNitro(graph, v));
  }

  private static boolean isBase(LabelledGraph graph) {
    return any(
        graph,
        v -> {
          boolean aromatic = false;
          boolean acylated = false;
          for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
            aromatic |= graph.arcLabel(arc) == BondLabel.AROMATIC;
            acylated |=
                graph.arcLabel(arc) == BondLabel.TRIPLE
                    || oxygens(graph, graph.target(arc), BondLabel.DOUBLE) > 0;
          }
          return graph.label(v) == IAtom.N
              && !acylated
              && !isNitro(graph, v)
              && graph.vertexCount() >= (aromatic ? SMALLEST_AZINE : SMALLEST_AMINE);
        });
  }

  private static boolean isNitro(LabelledGraph graph, int v) {
    return graph.label(v) == IAtom.N && oxygens(graph, v, BondLabel.DOUBLE) > 0;
  }

  /** Counts the terminal oxygens that a vertex holds by one kind of bond. */
  private static int oxygens(LabelledGraph graph, int v, int bond) {
    int count = 0;
    for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
      int w = graph.target(arc);
      count +=
          graph.label(w) == IAtom.O && graph.degree(w) == 1 && graph.arcLabel(arc) == bond ? 1 : 0;
    }
    return count;
  }

  private static boolean any(LabelledGraph graph, IntPredicate test) {
    return IntStream.range(0, graph.vertexCount()).anyMatch(test);
  }
}
