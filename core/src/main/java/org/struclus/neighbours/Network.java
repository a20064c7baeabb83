package org.struclus.neighbours;

import it.unimi.dsi.fastutil.floats.FloatArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Nodes with weighted, undirected links. Two nodes may have several links. Each node also has a
 * <em>mass</em>, which a contraction adds up.
 */
public final class Network {
  /** Receives links. */
  @FunctionalInterface
  public interface Sink {
    void link(int from, int to, float weight);
  }

  /** Tells the same links each time. That spares a second copy of them while they are sorted. */
  @FunctionalInterface
  public interface Source {
    void tell(Sink sink);
  }

  final int[] firstLink;
  final int[] targets;
  final float[] weights;
  final double[] masses;

  private Network(int[] firstLink, int[] targets, float[] weights, double[] masses) {
    this.firstLink = firstLink;
    this.targets = targets;
    this.weights = weights;
    this.masses = masses;
  }

  /** Returns a network with one node for each mass. Links from a node to itself are left out. */
  public static Network of(double[] masses, Source links) {
    int[] firstLink = new int[masses.length + 1];
    links.tell(
        (from, to, weight) -> {
          if (from != to) {
            firstLink[from + 1]++;
            firstLink[to + 1]++;
          }
        });
    for (int node = 0; node < masses.length; node++) {
      firstLink[node + 1] = Math.addExact(firstLink[node + 1], firstLink[node]);
    }
    int[] next = firstLink.clone();
    int[] targets = new int[firstLink[masses.length]];
    float[] weights = new float[targets.length];
    links.tell(
        (from, to, weight) -> {
          if (from != to) {
            targets[next[from]] = to;
            weights[next[from]++] = weight;
            targets[next[to]] = from;
            weights[next[to]++] = weight;
          }
        });
    return new Network(firstLink, targets, weights, masses);
  }

  public int nodeCount() {
    return masses.length;
  }

  /** Returns the network that has one node for each group. Groups are numbered from 0. */
  Network contract(int[] groups) {
    int[][] members = NodeGroups.members(groups);
    int[] first = new int[members.length + 1];
    double[] sums = new double[members.length];
    float[] pull = new float[members.length];
    IntArrayList ends = new IntArrayList();
    FloatArrayList endWeights = new FloatArrayList();
    for (int group = 0; group < members.length; group++) {
      for (int node : members[group]) {
        sums[group] += masses[node];
        for (int link = firstLink[node]; link < firstLink[node + 1]; link++) {
          int other = groups[targets[link]];
          if (other != group) {
            if (pull[other] == 0) {
              ends.add(other);
            }
            pull[other] += weights[link];
          }
        }
      }
      for (int link = first[group]; link < ends.size(); link++) {
        endWeights.add(pull[ends.getInt(link)]);
        pull[ends.getInt(link)] = 0;
      }
      first[group + 1] = ends.size();
    }
    return new Network(first, ends.elements(), endWeights.elements(), sums);
  }
}
