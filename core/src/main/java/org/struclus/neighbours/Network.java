package org.struclus.neighbours;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Nodes with weighted, undirected links. Two nodes may have several links. A node's <em>volume</em>
 * is the weight of its links, and still counts those that contraction has hidden inside it.
 */
public final class Network {
  final int[] firstLink;
  final int[] targets;
  final double[] weights;
  final double[] volumes;

  private Network(int[] firstLink, int[] targets, double[] weights, double[] volumes) {
    this.firstLink = firstLink;
    this.targets = targets;
    this.weights = weights;
    this.volumes = volumes;
  }

  public int nodeCount() {
    return volumes.length;
  }

  /** Returns the network that has one node for each group. Groups are numbered from 0. */
  public Network contract(int[] groups) {
    int count = 0;
    for (int group : groups) {
      count = Math.max(count, group + 1);
    }
    Builder builder = new Builder(count);
    for (int node = 0; node < nodeCount(); node++) {
      for (int link = firstLink[node]; link < firstLink[node + 1]; link++) {
        if (groups[node] < groups[targets[link]]) {
          builder.add(groups[node], groups[targets[link]], weights[link]);
        }
      }
      builder.volumes[groups[node]] += volumes[node];
    }
    return builder.build();
  }

  static final class Builder {
    private final IntArrayList ends = new IntArrayList();
    private final DoubleArrayList weights = new DoubleArrayList();
    private final double[] volumes;

    Builder(int nodes) {
      volumes = new double[nodes];
    }

    void link(int from, int to, double weight) {
      add(from, to, weight);
      volumes[from] += weight;
      volumes[to] += weight;
    }

    private void add(int from, int to, double weight) {
      ends.add(from);
      ends.add(to);
      weights.add(weight);
    }

    Network build() {
      int[] firstLink = new int[volumes.length + 1];
      ends.forEach(node -> firstLink[node + 1]++);
      for (int node = 0; node < volumes.length; node++) {
        firstLink[node + 1] += firstLink[node];
      }
      int[] next = firstLink.clone();
      int[] targets = new int[ends.size()];
      double[] linkWeights = new double[ends.size()];
      for (int end = 0; end < ends.size(); end++) {
        int link = next[ends.getInt(end)]++;
        targets[link] = ends.getInt(end ^ 1);
        linkWeights[link] = weights.getDouble(end / 2);
      }
      return new Network(firstLink, targets, linkWeights, volumes);
    }
  }
}
