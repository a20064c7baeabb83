package org.struclus.neighbours;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.List;
import java.util.stream.IntStream;

/** Sets of features, with the features numbered from 0 by how many sets hold them, most first. */
public final class FeatureTable {
  final int[][] rows;
  final int[] frequencies;
  private final Int2IntOpenHashMap numbers = new Int2IntOpenHashMap();

  /** Numbers the features of these sets. */
  public FeatureTable(List<int[]> sets) {
    IntArrayList counts = new IntArrayList();
    numbers.defaultReturnValue(-1);
    rows = new int[sets.size()][];
    for (int i = 0; i < rows.length; i++) {
      int[] row = sets.get(i).clone();
      for (int f = 0; f < row.length; f++) {
        int number = numbers.putIfAbsent(row[f], counts.size());
        if (number < 0) {
          number = counts.size();
          counts.add(0);
        }
        counts.elements()[number]++;
        row[f] = number;
      }
      rows[i] = row;
    }
    int[] order = IntStream.range(0, counts.size()).toArray();
    IntArrays.stableSort(order, (a, b) -> counts.getInt(b) - counts.getInt(a));
    int[] ranks = new int[order.length];
    frequencies = new int[order.length];
    for (int rank = 0; rank < order.length; rank++) {
      ranks[order[rank]] = rank;
      frequencies[rank] = counts.getInt(order[rank]);
    }
    numbers.int2IntEntrySet().fastForEach(entry -> entry.setValue(ranks[entry.getIntValue()]));
    for (int[] row : rows) {
      for (int f = 0; f < row.length; f++) {
        row[f] = ranks[row[f]];
      }
    }
  }

  public int featureCount() {
    return frequencies.length;
  }

  /** Returns the numbers of one set's features. The array must not be changed. */
  public int[] row(int set) {
    return rows[set];
  }

  /** Returns a feature's number, or -1 if no set holds it. */
  public int numberOf(int feature) {
    return numbers.get(feature);
  }

  /** Returns how many sets hold the feature of this number. */
  public int frequency(int number) {
    return frequencies[number];
  }
}
