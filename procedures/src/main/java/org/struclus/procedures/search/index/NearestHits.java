package org.struclus.procedures.search.index;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import org.struclus.search.index.Fingerprint;

/**
 * The most similar molecules so far. Threads can share it, and the order of offers is no matter.
 */
public final class NearestHits {
  private static final Comparator<SearchHit> BEST_FIRST =
      Comparator.comparingDouble(SearchHit::similarity).reversed().thenComparing(SearchHit.ORDER);

  private final Fingerprint query;
  private final int wanted;
  private final Queue<SearchHit> worstFirst = new PriorityQueue<>(BEST_FIRST.reversed());
  private volatile double bar;

  public NearestHits(Fingerprint query, int wanted, double least) {
    this.query = query;
    this.wanted = wanted;
    bar = least;
  }

  public void offer(SearchedMolecule candidate) {
    offer(candidate.entry(), query.similarity(Fingerprint.of(candidate.molecule())));
  }

  public synchronized List<SearchHit> bestFirst() {
    List<SearchHit> hits = new ArrayList<>(worstFirst);
    hits.sort(BEST_FIRST);
    return hits;
  }

  double bar() {
    return bar;
  }

  synchronized void offer(SearchEntry entry, double similarity) {
    if (similarity >= bar) {
      worstFirst.add(new SearchHit(entry, similarity, null));
      if (worstFirst.size() > wanted) {
        worstFirst.remove();
      }
      if (worstFirst.size() == wanted) {
        bar = worstFirst.element().similarity();
      }
    }
  }
}
