package org.struclus.cluster.standard;

import java.util.Arrays;
import java.util.BitSet;
import org.struclus.cluster.standard.FamilyTree.Group;

/**
 * Chooses the families in a {@link FamilyTree}: the groups, one above each series, that are worth
 * most together. So each family has its own level of detail, from a series of close analogues to
 * all the compounds of one ring system.
 */
record FamilyCut(FamilyTree tree, double resolution) {
  /** Returns the unions that keep to themselves enough to be judged. */
  BitSet isolatedUnions() {
    BitSet unions = new BitSet();
    // The size of the nearest such union above.
    int[] above = new int[tree.groups.size()];
    Arrays.fill(above, Integer.MAX_VALUE);
    for (int g = above.length - 1; g >= tree.seriesCount(); g--) {
      Group union = tree.groups.get(g);
      unions.set(
          g,
          union.leak() * Math.max(1, resolution) <= maxLeak(union.size())
              && union.size() < (1 - Tuning.NEARLY_SAME) * above[g]);
      above[union.first()] = unions.get(g) ? union.size() : above[g];
      above[union.second()] = above[union.first()];
    }
    return unions;
  }

  /**
   * Returns the families.
   *
   * @param qualities the {@link Family#quality} of each group, or 0 if it was not judged
   */
  BitSet families(double[] qualities) {
    double[] best = new double[qualities.length];
    BitSet wins = new BitSet();
    for (int g = 0; g < best.length; g++) {
      Group group = tree.groups.get(g);
      double apart = group.isSeries() ? 0 : best[group.first()] + best[group.second()];
      double worth = qualities[g] == 0 ? 0 : worth(group, qualities[g]);
      wins.set(g, group.isSeries() || worth > apart);
      best[g] = Math.max(worth, apart);
    }
    BitSet inside = new BitSet();
    for (int g = best.length - 1; g >= tree.seriesCount(); g--) {
      inside.set(tree.groups.get(g).first(), inside.get(g) || wins.get(g));
      inside.set(tree.groups.get(g).second(), inside.get(g) || wins.get(g));
    }
    wins.andNot(inside);
    return wins;
  }

  // Among thousands, a member's kin are those with its side chains, and some of them are strangers.
  private static double maxLeak(int size) {
    return Math.min(
        Tuning.MAX_LARGE_LEAK, Tuning.MAX_LEAK * Math.max(1, size / Tuning.LARGE_UNION));
  }

  private double worth(Group group, double quality) {
    double bulk = StrictMath.pow((double) group.size() / tree.itemCount(), Tuning.BULK_EXPONENT);
    double loss = (group.leak() + bulk) * StrictMath.pow(group.size(), Tuning.SIZE_EXPONENT);
    double isolation =
        Math.sqrt(Math.max(0, 1 - group.leak()))
            * StrictMath.pow(loss + Tuning.LEAST_LOSS, -Tuning.LOSS_EXPONENT);
    double kind =
        group.isSeries()
            ? 1
            : Tuning.UNION_WORTH * StrictMath.pow(resolution, -Tuning.RESOLUTION_EXPONENT);
    return group.size() * quality * isolation * kind;
  }
}
