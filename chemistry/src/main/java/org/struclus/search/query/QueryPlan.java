package org.struclus.search.query;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.openscience.cdk.interfaces.IAtom;
import org.struclus.search.molecule.AtomField;

/**
 * The order in which a query's atoms are placed, so that a hopeless match fails early: a rare atom
 * first, then whatever closes a ring. It is immutable.
 */
final class QueryPlan {
  /** The placing of one atom. */
  static final class Step {
    final AtomTest test;
    final int degree;
    final int group;

    /** Pairs of an earlier step and the kinds of the bond to it. The atom hangs on the first. */
    final int[] bonds;

    private Step(AtomTest test, int degree, int group, int[] bonds) {
      this.test = test;
      this.degree = degree;
      this.group = group;
      this.bonds = bonds;
    }
  }

  // Each placed neighbour counts more than all else that speaks for an atom.
  private static final int PER_NEIGHBOUR = 1 << 10;

  final Step[] steps;

  /** Plans a query. A rooted one, as inside {@code $()}, starts at its first atom. */
  QueryPlan(QueryGraph query, boolean rooted) {
    int n = query.atoms.size();
    List<List<QueryGraph.Bond>> around = new ArrayList<>();
    query.atoms.forEach(atom -> around.add(new ArrayList<>(4)));
    for (QueryGraph.Bond bond : query.bonds) {
      around.get(bond.from()).add(bond);
      around.get(bond.to()).add(bond);
    }
    int[] urgency = new int[n];
    Arrays.setAll(urgency, v -> 8 * rarity(query.atoms.get(v)) + Math.min(7, around.get(v).size()));
    int[] stepOf = new int[n];
    Arrays.fill(stepOf, -1);
    steps = new Step[n];
    for (int step = 0; step < n; step++) {
      int v = rooted && step == 0 ? 0 : mostUrgent(urgency, stepOf);
      stepOf[v] = step;
      IntArrayList bonds = new IntArrayList(4);
      for (QueryGraph.Bond bond : around.get(v)) {
        int w = bond.from() + bond.to() - v;
        urgency[w] += PER_NEIGHBOUR;
        if (stepOf[w] >= 0) {
          bonds.add(stepOf[w]);
          bonds.add(bond.kinds());
        }
      }
      steps[step] =
          new Step(
              query.atoms.get(v), around.get(v).size(), query.groups.getInt(v), bonds.toIntArray());
    }
  }

  private static int mostUrgent(int[] urgency, int[] stepOf) {
    int best = -1;
    for (int v = 0; v < urgency.length; v++) {
      best = stepOf[v] < 0 && (best < 0 || urgency[v] > urgency[best]) ? v : best;
    }
    return best;
  }

  private static int rarity(AtomTest test) {
    return switch (test.certain(AtomField.ELEMENT)) {
      case -1 -> 0;
      case IAtom.C -> 1;
      case IAtom.N, IAtom.O -> 2;
      default -> 3;
    };
  }
}
