package org.struclus.cluster.assign;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntLinkedOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.struclus.cluster.corpus.DistinctGraph;
import org.struclus.graph.LabelledGraph;
import org.struclus.neighbours.NodeGroups;

/**
 * Numbers a model's representatives. A <em>slot</em> is one representative of one cluster, counted
 * through the model. A <em>pattern</em> is a distinct graph, which several slots may hold.
 */
public final class RepresentativeSlots {
  public final List<LabelledGraph> patterns;
  private final Object2IntLinkedOpenHashMap<LabelledGraph> numbers =
      new Object2IntLinkedOpenHashMap<>();
  private final int[] firstSlots;
  private final int[] clusterOfSlot;
  private final int[] patternOfSlot;
  private final int[] sizeOfSlot;
  // The slots of each pattern, ascending.
  private final int[][] uses;

  RepresentativeSlots(List<WorkingCluster> clusters) {
    firstSlots = new int[clusters.size() + 1];
    for (int c = 0; c < clusters.size(); c++) {
      firstSlots[c + 1] = firstSlots[c] + clusters.get(c).representatives().size();
    }
    int slots = firstSlots[clusters.size()];
    clusterOfSlot = new int[slots];
    patternOfSlot = new int[slots];
    sizeOfSlot = new int[slots];
    numbers.defaultReturnValue(-1);
    for (int c = 0, slot = 0; c < clusters.size(); c++) {
      for (LabelledGraph representative : clusters.get(c).representatives()) {
        int known = numbers.putIfAbsent(representative, numbers.size());
        int pattern = known < 0 ? numbers.size() - 1 : known;
        clusterOfSlot[slot] = c;
        patternOfSlot[slot] = pattern;
        sizeOfSlot[slot] = representative.size();
        slot++;
      }
    }
    uses = NodeGroups.members(patternOfSlot);
    patterns = new ArrayList<>(numbers.keySet());
  }

  /** Returns a graph's pattern, or -1. */
  int numberOf(LabelledGraph graph) {
    return numbers.getInt(graph);
  }

  public int slotCount() {
    return clusterOfSlot.length;
  }

  public int slot(int cluster, int representative) {
    return firstSlots[cluster] + representative;
  }

  int clusterOf(int slot) {
    return clusterOfSlot[slot];
  }

  public int patternOf(int slot) {
    return patternOfSlot[slot];
  }

  /** Returns the slots that hold a pattern. The array is not to be changed. */
  int[] usesOf(int pattern) {
    return uses[pattern];
  }

  int sizeOf(int slot) {
    return sizeOfSlot[slot];
  }

  /** Lists, in ascending order, the slots whose representatives an item contains. */
  void slotsIn(DistinctGraph item, IntArrayList slots) {
    slotsIn(item, slot -> true, slots);
  }

  /** Lists those of them that pass a test. */
  void slotsIn(DistinctGraph item, IntPredicate test, IntArrayList slots) {
    slots.clear();
    for (int pattern : item.contained) {
      for (int slot : uses[pattern]) {
        if (test.test(slot)) {
          slots.add(slot);
        }
      }
    }
    Arrays.sort(slots.elements(), 0, slots.size());
  }
}
