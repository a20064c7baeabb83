package org.struclus.procedures.search.index;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import org.struclus.search.Verdict;

/**
 * A molecule that was found, or one of which the search cannot say.
 *
 * @param similarity 0 unless that was asked for
 * @param problem null if it was found
 */
public record SearchHit(SearchEntry entry, double similarity, @Nullable String problem) {
  public static final Comparator<SearchHit> ORDER =
      Comparator.comparing(SearchHit::entry, SearchEntry.ORDER);

  private static final String UNDECIDED = "the search gave up at its bound on steps";

  /** Takes a verdict other than no match. */
  public static SearchHit of(SearchEntry entry, Verdict verdict) {
    return new SearchHit(entry, 0, verdict == Verdict.MATCH ? null : UNDECIDED);
  }

  public boolean isUndecided() {
    return UNDECIDED.equals(problem);
  }
}
