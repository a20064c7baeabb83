package org.struclus.neighbours;

import it.unimi.dsi.fastutil.floats.FloatArrays;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import org.struclus.graph.DisjointSets;

/**
 * Joins the nodes of a network pair by pair, the most strongly tied first. The <em>tie</em> of two
 * nodes is the weight between them over the geometric mean of their volumes.
 */
public final class Agglomeration {
  /** Is told of each join in turn. */
  @FunctionalInterface
  public interface Listener {
    /**
     * Two nodes were joined, and their union took the next free node number.
     *
     * @param leak the share of the union's volume that leads out of it
     */
    void joined(int first, int second, double tie, double leak);
  }

  private record Pair(int first, int second, double tie) {}

  // Each node's links. A link may still lead to a node that has since been joined to another.
  private final int[][] targets;
  private final float[][] weights;
  private final double[] volumes;
  private final double[] outside;
  // A node's leader is the union that it is now part of, or the node itself.
  private final DisjointSets unions;
  private final double[] sums;
  private final IntArrayList summed = new IntArrayList();
  // Each node's strongest tie to an earlier node. Ties between two nodes never change.
  private final PriorityQueue<Pair> queue =
      new PriorityQueue<>(
          Comparator.comparingDouble((Pair pair) -> -pair.tie)
              .thenComparingInt(Pair::first)
              .thenComparingInt(Pair::second));
  private final double minTie;
  private int nodeCount;

  /** Prepares to join the pairs that are tied at least this strongly. */
  public Agglomeration(Network network, double minTie) {
    this.minTie = minTie;
    nodeCount = network.nodeCount();
    targets = new int[2 * nodeCount][];
    weights = new float[targets.length][];
    volumes = Arrays.copyOf(network.masses, targets.length);
    outside = new double[targets.length];
    unions = new DisjointSets(targets.length);
    sums = new double[targets.length];
    for (int node = 0; node < nodeCount; node++) {
      gather(
          node,
          network.targets,
          network.weights,
          network.firstLink[node],
          network.firstLink[node + 1]);
      settle(node);
    }
  }

  /** Returns the share of a node's volume that leads to other nodes. */
  public double leak(int node) {
    return volumes[node] == 0 ? 0 : outside[node] / volumes[node];
  }

  /** Joins pairs until none is left. */
  public void run(Listener listener) {
    while (!queue.isEmpty()) {
      Pair pair = queue.remove();
      if (!unions.isLeader(pair.second)) {
        continue;
      }
      if (!unions.isLeader(pair.first)) {
        gatherFrom(pair.second, pair.second);
        settle(pair.second);
        continue;
      }
      int union = nodeCount++;
      unions.absorb(union, pair.first);
      unions.absorb(union, pair.second);
      volumes[union] = volumes[pair.first] + volumes[pair.second];
      gatherFrom(union, pair.first);
      gatherFrom(union, pair.second);
      settle(union);
      listener.joined(pair.first, pair.second, pair.tie, leak(union));
    }
  }

  private void gatherFrom(int node, int part) {
    gather(node, targets[part], weights[part], 0, targets[part].length);
    targets[part] = IntArrays.EMPTY_ARRAY;
    weights[part] = FloatArrays.EMPTY_ARRAY;
  }

  private void gather(int node, int[] ends, float[] linkWeights, int from, int to) {
    for (int link = from; link < to; link++) {
      int other = unions.leader(ends[link]);
      if (other != node && linkWeights[link] > 0) {
        if (sums[other] == 0) {
          summed.add(other);
        }
        sums[other] += linkWeights[link];
      }
    }
  }

  // Makes what was gathered a node's links, and queues the strongest.
  private void settle(int node) {
    targets[node] = summed.toIntArray();
    weights[node] = new float[summed.size()];
    outside[node] = 0;
    summed.clear();
    int best = -1;
    double bestTie = 0;
    for (int link = 0; link < targets[node].length; link++) {
      int other = targets[node][link];
      weights[node][link] = (float) sums[other];
      outside[node] += sums[other];
      double tie = sums[other] / Math.sqrt(volumes[node] * volumes[other]);
      sums[other] = 0;
      if (other < node && (tie > bestTie || (tie == bestTie && other < best))) {
        best = other;
        bestTie = tie;
      }
    }
    if (best >= 0 && bestTie >= minTie) {
      queue.add(new Pair(best, node, bestTie));
    }
  }
}
