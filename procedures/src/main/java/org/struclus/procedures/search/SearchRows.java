package org.struclus.procedures.search;

import java.util.Iterator;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.struclus.procedures.search.index.SearchHit;

/**
 * The rows of a call: the hits, and then the problems if they were asked for. It looks one hit
 * ahead, because the last row's notice tells of the problems.
 */
final class SearchRows<R> extends Spliterators.AbstractSpliterator<R> {
  private final Supplier<@Nullable SearchHit> hits;
  private final SearchProblems problems;
  private final @Nullable String notice;
  private final BiFunction<SearchHit, @Nullable String, R> row;
  private @Nullable Iterator<SearchHit> problemRows;
  private @Nullable SearchHit ahead;
  private boolean started;

  /** Takes the hits from a supplier that gives null after the last, and has told the problems. */
  SearchRows(
      Supplier<@Nullable SearchHit> hits,
      SearchProblems problems,
      @Nullable String notice,
      BiFunction<SearchHit, @Nullable String, R> row) {
    super(Long.MAX_VALUE, Spliterator.ORDERED);
    this.hits = hits;
    this.problems = problems;
    this.notice = notice;
    this.row = row;
  }

  @Override
  public boolean tryAdvance(Consumer<? super R> action) {
    if (!started) {
      started = true;
      ahead = following();
      if (ahead == null) {
        problems.requireDecided();
      }
    }
    SearchHit current = ahead;
    if (current == null) {
      return false;
    }
    ahead = following();
    action.accept(row.apply(current, ahead == null ? lastNotice() : notice));
    return true;
  }

  private @Nullable SearchHit following() {
    if (problemRows == null) {
      SearchHit hit = hits.get();
      if (hit != null) {
        return hit;
      }
      problemRows = problems.rows().iterator();
    }
    return problemRows.hasNext() ? problemRows.next() : null;
  }

  private @Nullable String lastNotice() {
    String summary = problems.summary();
    if (summary == null) {
      return notice;
    }
    return notice == null ? summary : notice + " " + summary;
  }
}
