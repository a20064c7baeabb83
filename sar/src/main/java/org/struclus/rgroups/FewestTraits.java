package org.struclus.rgroups;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.List;

/**
 * Picks one option for each member, so that the traits in use cost least together. A trait is paid
 * for once, however many have it, and ties go to the traits that most members share.
 *
 * <p>That is a set cover, so this is a local search. It places the members greedily. Then it moves
 * single members, and all who have one trait together, since a trait costs until its last user has
 * left. It stops after {@link #ROUNDS} rounds, or after one without a gain.
 */
final class FewestTraits {
  private static final int ROUNDS = 6;
  private static final double RARITY = 0.01;
  private static final double LEAST_GAIN = 1e-6;
  private static final int NONE = -1;

  private final List<List<int[]>> options;
  private final double[] prices;
  private final double[] rarities;
  private final int[] users;
  private final int[] chosen;
  private final Runnable cancellation;

  private FewestTraits(List<List<int[]>> options, double[] prices, Runnable cancellation) {
    this.options = options;
    this.prices = prices;
    this.cancellation = cancellation;
    users = new int[prices.length];
    chosen = new int[options.size()];
    rarities = new double[options.size() + 1];
    Arrays.setAll(rarities, count -> RARITY * StrictMath.log(rarities.length / (count + 0.5)));
  }

  /** Returns each member's option. An option lists its traits in ascending order. */
  static int[] choose(List<List<int[]>> options, double[] prices, Runnable cancellation) {
    return new FewestTraits(options, prices, cancellation).search();
  }

  private int[] search() {
    int[] order = new int[chosen.length];
    Arrays.setAll(order, member -> member);
    // Those without a choice go first, and then those with the most groups.
    IntArrays.mergeSort(order, (a, b) -> Integer.compare(urgency(b), urgency(a)));
    IntArrayList free = new IntArrayList();
    for (int member : order) {
      add(member, cheapest(member, NONE));
      if (options.get(member).size() > 1) {
        free.add(member);
      }
    }
    for (int round = 0; round < ROUNDS && !free.isEmpty(); round++) {
      if (!improve(free.toIntArray())) {
        break;
      }
    }
    return chosen;
  }

  private int urgency(int member) {
    return options.get(member).size() == 1 ? Integer.MAX_VALUE : options.get(member).get(0).length;
  }

  private boolean improve(int[] free) {
    boolean gained = false;
    IntArrayList[] holders = new IntArrayList[prices.length];
    for (int member : free) {
      gained |= move(new int[] {member}, NONE);
      for (int trait : traits(member)) {
        if (holders[trait] == null) {
          holders[trait] = new IntArrayList(2);
        }
        holders[trait].add(member);
      }
    }
    for (int trait = 0; trait < prices.length; trait++) {
      if (prices[trait] > 0 && holders[trait] != null && holders[trait].size() >= users[trait]) {
        gained |= move(holders[trait].toIntArray(), trait);
      }
    }
    return gained;
  }

  /** Places members anew, without a trait if one is named, and undoes it unless that gains. */
  private boolean move(int[] members, int barred) {
    cancellation.run();
    int[] before = new int[members.length];
    double change = 0;
    for (int i = 0; i < members.length; i++) {
      before[i] = chosen[members[i]];
      change -= remove(members[i]);
    }
    for (int member : members) {
      change += add(member, cheapest(member, barred));
    }
    if (change < -LEAST_GAIN) {
      return true;
    }
    for (int i = 0; i < members.length; i++) {
      remove(members[i]);
      add(members[i], before[i]);
    }
    return false;
  }

  private int cheapest(int member, int barred) {
    int best = chosen[member];
    double least = Double.MAX_VALUE;
    for (int option = 0; option < options.get(member).size(); option++) {
      int[] traits = options.get(member).get(option);
      double cost = cost(traits);
      if (cost < least - LEAST_GAIN && Arrays.binarySearch(traits, barred) < 0) {
        best = option;
        least = cost;
      }
    }
    return best;
  }

  private double cost(int[] traits) {
    double cost = 0;
    for (int trait : traits) {
      cost += rarities[users[trait]] + (users[trait] == 0 ? prices[trait] : 0);
    }
    return cost;
  }

  private double add(int member, int option) {
    chosen[member] = option;
    double cost = cost(traits(member));
    for (int trait : traits(member)) {
      users[trait]++;
    }
    return cost;
  }

  private double remove(int member) {
    for (int trait : traits(member)) {
      users[trait]--;
    }
    return cost(traits(member));
  }

  private int[] traits(int member) {
    return options.get(member).get(chosen[member]);
  }
}
