package org.struclus.procedures.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.struclus.procedures.search.index.SearchHit;

/** The molecules that a call could not search. It keeps only the first few, unless asked to. */
final class SearchProblems {
  private static final int NAMED = 3;

  private final boolean listed;
  private final List<SearchHit> kept = new ArrayList<>();
  private long undecided;
  private long unreadable;

  SearchProblems(boolean listed) {
    this.listed = listed;
  }

  /** Takes null for a molecule that the caller may not see. */
  void add(@Nullable SearchHit problem) {
    if (problem == null) {
      return;
    } else if (problem.isUndecided()) {
      undecided++;
    } else {
      unreadable++;
    }
    kept.add(problem);
    if (!listed && kept.size() > NAMED) {
      kept.remove(Collections.max(kept, SearchHit.ORDER));
    }
  }

  /** Returns those that get a row. */
  List<SearchHit> rows() {
    return listed ? kept.stream().sorted(SearchHit.ORDER).toList() : List.of();
  }

  /** Refuses to let an empty result pass for an answer if it is none. */
  void requireDecided() {
    if (undecided > 0 && !listed) {
      throw new IllegalStateException(
          "The search found nothing, but is not complete. " + summary() + " Try a simpler query.");
    }
  }

  /** Returns null if there are none. */
  @Nullable String summary() {
    if (kept.isEmpty()) {
      return null;
    }
    String first =
        kept.stream()
            .sorted(SearchHit.ORDER)
            .limit(NAMED)
            .map(problem -> "'" + problem.entry().id() + "'")
            .collect(Collectors.joining(", "));
    return "Molecules left out: %d undecided and %d unreadable, beginning with %s. With {%s: true} each has a row."
        .formatted(undecided, unreadable, first, SearchConfig.LIST_PROBLEMS);
  }
}
