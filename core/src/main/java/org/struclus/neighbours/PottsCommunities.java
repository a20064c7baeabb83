package org.struclus.neighbours;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Finds densely linked groups under the constant Potts model (Traag et al. 2011): two groups belong
 * together if the weight between them is above a <em>density</em> times their two masses. So a
 * community does not depend on how much else there is.
 *
 * <p>The search is the Louvain method (Blondel et al. 2008), visiting nodes in order. On the way
 * back from the contracted networks, the nodes of each level may move once more.
 */
public final class PottsCommunities {
  private static final int MAX_SWEEPS = 8;

  private PottsCommunities() {}

  /**
   * Returns each node's community, numbered from 0 in the order of their first nodes.
   *
   * @param cancellation is called between sweeps
   */
  public static int[] find(Network network, double density, Runnable cancellation) {
    int[] groups = IntStream.range(0, network.nodeCount()).toArray();
    moveNodes(network, groups, density, cancellation);
    Network contracted = network.contract(groups);
    if (contracted.nodeCount() < network.nodeCount()) {
      int[] unions = find(contracted, density, cancellation);
      Arrays.setAll(groups, node -> unions[groups[node]]);
      moveNodes(network, groups, density, cancellation);
    }
    return groups;
  }

  private static void moveNodes(
      Network network, int[] groups, double density, Runnable cancellation) {
    // A node that is better off alone takes the group after all others that has its number.
    double[] masses = new double[2 * groups.length];
    for (int node = 0; node < groups.length; node++) {
      masses[groups[node]] += network.masses[node];
    }
    float[] pull = new float[masses.length];
    IntArrayList near = new IntArrayList();
    // A node is looked at again only after one of its neighbours has moved.
    boolean[] settled = new boolean[groups.length];
    boolean moved = true;
    for (int sweep = 0; moved && sweep < MAX_SWEEPS; sweep++) {
      cancellation.run();
      moved = false;
      for (int node = 0; node < groups.length; node++) {
        if (settled[node]) {
          continue;
        }
        settled[node] = true;
        near.clear();
        for (int link = network.firstLink[node]; link < network.firstLink[node + 1]; link++) {
          int group = groups[network.targets[link]];
          if (pull[group] == 0) {
            near.add(group);
          }
          pull[group] += network.weights[link];
        }
        near.add(groups.length + node);
        double cost = density * network.masses[node];
        int best = groups[node];
        masses[best] -= network.masses[node];
        double bestGain = pull[best] - cost * masses[best];
        for (int i = 0; i < near.size(); i++) {
          int group = near.getInt(i);
          double gain = pull[group] - cost * masses[group];
          pull[group] = 0;
          if (gain > bestGain) {
            best = group;
            bestGain = gain;
          }
        }
        if (best != groups[node]) {
          moved = true;
          for (int link = network.firstLink[node]; link < network.firstLink[node + 1]; link++) {
            settled[network.targets[link]] &= groups[network.targets[link]] == best;
          }
        }
        groups[node] = best;
        masses[best] += network.masses[node];
      }
    }
    NodeGroups.renumber(groups);
  }
}
