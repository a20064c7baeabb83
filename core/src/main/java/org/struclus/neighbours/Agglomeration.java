package org.struclus.neighbours;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.Int2DoubleLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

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

  private final List<Int2DoubleMap> links = new ArrayList<>();
  private final DoubleArrayList volumes;
  private final BitSet joined = new BitSet();
  private final PriorityQueue<Pair> queue =
      new PriorityQueue<>(
          Comparator.comparingDouble((Pair pair) -> -pair.tie)
              .thenComparingInt(Pair::first)
              .thenComparingInt(Pair::second));
  private final double minTie;

  /** Prepares to join the pairs that are tied at least this strongly. */
  public Agglomeration(Network network, double minTie) {
    this.minTie = minTie;
    volumes = new DoubleArrayList(network.volumes);
    for (int node = 0; node < network.nodeCount(); node++) {
      Int2DoubleLinkedOpenHashMap own = new Int2DoubleLinkedOpenHashMap();
      for (int link = network.firstLink[node]; link < network.firstLink[node + 1]; link++) {
        own.addTo(network.targets[link], network.weights[link]);
      }
      links.add(own);
      enqueue(node);
    }
  }

  /** Returns the share of a node's volume that leads to other nodes. */
  public double leak(int node) {
    return volumes.getDouble(node) == 0 ? 0 : outside(node) / volumes.getDouble(node);
  }

  /** Joins pairs until none is left. */
  public void run(Listener listener) {
    while (!queue.isEmpty()) {
      Pair pair = queue.remove();
      if (joined.get(pair.first) || joined.get(pair.second)) {
        continue;
      }
      double volume = volumes.getDouble(pair.first) + volumes.getDouble(pair.second);
      double between = links.get(pair.first).get(pair.second);
      double leak = (outside(pair.first) + outside(pair.second) - 2 * between) / volume;
      join(pair.first, pair.second, volume);
      listener.joined(pair.first, pair.second, pair.tie, Math.max(0, leak));
    }
  }

  private double outside(int node) {
    double sum = 0;
    for (double weight : links.get(node).values()) {
      sum += weight;
    }
    return sum;
  }

  private void join(int first, int second, double volume) {
    int union = links.size();
    joined.set(first);
    joined.set(second);
    Int2DoubleLinkedOpenHashMap own = new Int2DoubleLinkedOpenHashMap();
    for (int part : new int[] {first, second}) {
      for (Int2DoubleMap.Entry link : links.get(part).int2DoubleEntrySet()) {
        int other = link.getIntKey();
        if (!joined.get(other)) {
          own.addTo(other, link.getDoubleValue());
          links.get(other).remove(part);
          links.get(other).put(union, own.get(other));
        }
      }
    }
    links.add(own);
    volumes.add(volume);
    enqueue(union);
  }

  private void enqueue(int node) {
    for (Int2DoubleMap.Entry link : links.get(node).int2DoubleEntrySet()) {
      int other = link.getIntKey();
      double tie =
          link.getDoubleValue() / Math.sqrt(volumes.getDouble(node) * volumes.getDouble(other));
      if (other < node && tie >= minTie) {
        queue.add(new Pair(other, node, tie));
      }
    }
  }
}
