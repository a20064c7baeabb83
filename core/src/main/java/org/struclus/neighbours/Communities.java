package org.struclus.neighbours;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Finds densely linked groups by the Louvain method (Blondel et al. 2008), visiting nodes in order.
 *
 * <p>Plain modularity finds larger communities in larger networks. Here the null model is that of a
 * network of a fixed number of nodes, the <em>scale</em>, so a community does not depend on how
 * much else there is.
 */
public final class Communities {
  private static final int MAX_SWEEPS = 8;

  private Communities() {}

  /** Returns each node's community, numbered from 0 in the order of their first nodes. */
  public static int[] find(Network network, double scale) {
    double total = scale * Arrays.stream(network.volumes).average().orElse(0);
    int[] communities = IntStream.range(0, network.nodeCount()).toArray();
    for (Network level = network; ; ) {
      int[] groups = moveNodes(level, total);
      Network contracted = level.contract(groups);
      if (contracted.nodeCount() == level.nodeCount()) {
        return communities;
      }
      Arrays.setAll(communities, node -> groups[communities[node]]);
      level = contracted;
    }
  }

  private static int[] moveNodes(Network network, double total) {
    int[] groups = IntStream.range(0, network.nodeCount()).toArray();
    double[] volumes = network.volumes.clone();
    double[] pull = new double[groups.length];
    IntArrayList near = new IntArrayList();
    // A node is looked at again only after one of its neighbours has moved.
    boolean[] settled = new boolean[groups.length];
    boolean moved = total > 0;
    for (int sweep = 0; moved && sweep < MAX_SWEEPS; sweep++) {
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
        double share = network.volumes[node] / total;
        int best = groups[node];
        volumes[best] -= network.volumes[node];
        double bestGain = pull[best] - share * volumes[best];
        for (int i = 0; i < near.size(); i++) {
          int group = near.getInt(i);
          double gain = pull[group] - share * volumes[group];
          pull[group] = 0;
          if (gain > bestGain + 1e-12) {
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
        volumes[best] += network.volumes[node];
      }
    }
    return renumber(groups);
  }

  private static int[] renumber(int[] groups) {
    int[] numbers = new int[groups.length];
    int count = 0;
    for (int node = 0; node < groups.length; node++) {
      if (numbers[groups[node]] == 0) {
        numbers[groups[node]] = ++count;
      }
      groups[node] = numbers[groups[node]] - 1;
    }
    return groups;
  }
}
