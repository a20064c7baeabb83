package org.struclus.search.index;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.ToDoubleFunction;

/** The most similar hits so far. Threads can share it, and the order of offers is no matter. */
public final class MostSimilar<T> {
  private final int wanted;
  private final ToDoubleFunction<T> similarity;
  private final Comparator<T> bestFirst;
  private final Queue<T> worstFirst;
  private volatile double bar;

  /**
   * Starts without hits.
   *
   * @param least the lowest similarity that counts
   * @param ties the order of equally similar hits
   */
  public MostSimilar(int wanted, double least, ToDoubleFunction<T> similarity, Comparator<T> ties) {
    this.wanted = wanted;
    this.similarity = similarity;
    bestFirst = Comparator.comparingDouble(similarity).reversed().thenComparing(ties);
    worstFirst = new PriorityQueue<>(bestFirst.reversed());
    bar = least;
  }

  /** Returns the least similarity that is still of interest. */
  public double bar() {
    return bar;
  }

  public synchronized void offer(T hit) {
    if (wanted > 0 && similarity.applyAsDouble(hit) >= bar) {
      worstFirst.add(hit);
      if (worstFirst.size() > wanted) {
        worstFirst.remove();
      }
      if (worstFirst.size() == wanted) {
        bar = similarity.applyAsDouble(worstFirst.element());
      }
    }
  }

  public synchronized List<T> bestFirst() {
    return worstFirst.stream().sorted(bestFirst).toList();
  }
}
