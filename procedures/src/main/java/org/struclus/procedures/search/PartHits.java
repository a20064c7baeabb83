package org.struclus.procedures.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.struclus.procedures.search.index.SearchHit;
import org.struclus.procedures.search.index.SearchedPart;
import org.struclus.work.Workers;

/**
 * Searches parts as their hits are asked for. It begins on the calling thread, and calls in the
 * pool once the search has proved large, for ever more parts at a time.
 *
 * @param <S> a searcher, which one thread uses at a time
 */
final class PartHits<S> implements Iterator<SearchHit> {
  // Some ten times what it takes to wake a thread.
  private static final long ALONE_NANOS = TimeUnit.MICROSECONDS.toNanos(500);
  private static final int MOST_PARTS_PER_THREAD = 8;

  private final Iterator<? extends SearchedPart> parts;
  private final Workers workers;
  private final Supplier<S> newSearcher;
  private final BiFunction<SearchedPart, S, List<SearchHit>> search;
  private final Queue<S> idle = new ConcurrentLinkedQueue<>();
  private final Queue<List<SearchHit>> done = new ArrayDeque<>();
  private Iterator<SearchHit> hits = Collections.emptyIterator();
  private long spentNanos;
  private int partsPerThread = 1;

  PartHits(
      SearchSpace space,
      Supplier<S> newSearcher,
      BiFunction<SearchedPart, S, List<SearchHit>> search) {
    parts = space.parts().get();
    workers = space.workers();
    this.newSearcher = newSearcher;
    this.search = search;
  }

  @Override
  public boolean hasNext() {
    while (!hits.hasNext()) {
      if (!done.isEmpty()) {
        hits = done.remove().iterator();
      } else if (parts.hasNext()) {
        searchMore();
      } else {
        return false;
      }
    }
    return true;
  }

  @Override
  public SearchHit next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    return hits.next();
  }

  private void searchMore() {
    workers.checkCancelled();
    if (workers.concurrency() == 1 || spentNanos < ALONE_NANOS) {
      long start = System.nanoTime();
      done.add(searchOne(parts.next()));
      spentNanos += System.nanoTime() - start;
      return;
    }
    List<SearchedPart> round = new ArrayList<>();
    while (round.size() < workers.concurrency() * partsPerThread && parts.hasNext()) {
      round.add(parts.next());
    }
    partsPerThread = Math.min(MOST_PARTS_PER_THREAD, 2 * partsPerThread);
    done.addAll(workers.withHelp(round.size(), index -> searchOne(round.get(index))));
  }

  private List<SearchHit> searchOne(SearchedPart part) {
    S searcher = Objects.requireNonNullElseGet(idle.poll(), newSearcher);
    List<SearchHit> found = search.apply(part, searcher);
    idle.add(searcher);
    return found;
  }
}
