package org.struclus.benchmarks.data;

import java.util.HashMap;
import java.util.Map;

/**
 * The B-cubed measures, averaged over the graphs that have a class. Unlike NVI, they do not drift
 * towards 1 as classes multiply.
 *
 * @param precision the share of a graph's cluster that is of its class
 * @param recall the share of a graph's class that is in its cluster
 * @param f the harmonic mean of the two averages
 */
public record BCubed(double precision, double recall, double f) {
  private record Cell(int known, int found) {}

  /**
   * Scores clusters against classes, given for each graph. A graph with a negative cluster is alone
   * in it. One with a negative class is not scored, but is a stranger in the cluster that holds it.
   */
  static BCubed of(int[] classes, int[] clusters) {
    if (classes.length != clusters.length) {
      throw new IllegalArgumentException(
          "cannot score " + clusters.length + " graphs against " + classes.length + " classes");
    }
    Map<Integer, Integer> byClass = new HashMap<>();
    Map<Integer, Integer> byCluster = new HashMap<>();
    Map<Cell, Integer> joint = new HashMap<>();
    int scored = 0;
    for (int i = 0; i < classes.length; i++) {
      int found = clusters[i] < 0 ? -1 - i : clusters[i];
      byCluster.merge(found, 1, Integer::sum);
      if (classes[i] >= 0) {
        byClass.merge(classes[i], 1, Integer::sum);
        joint.merge(new Cell(classes[i], found), 1, Integer::sum);
        scored++;
      }
    }
    if (scored == 0) {
      throw new IllegalArgumentException("cannot score graphs of which none has a class");
    }
    double precision = 0;
    double recall = 0;
    for (Map.Entry<Cell, Integer> cell : joint.entrySet()) {
      double pairs = (double) cell.getValue() * cell.getValue();
      precision += pairs / byCluster.getOrDefault(cell.getKey().found, 0);
      recall += pairs / byClass.getOrDefault(cell.getKey().known, 0);
    }
    precision /= scored;
    recall /= scored;
    return new BCubed(precision, recall, 2 * precision * recall / (precision + recall));
  }
}
