package org.struclus.procedures.search.index;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.struclus.search.index.MostSimilar;
import org.struclus.search.index.QuerySearch;
import org.struclus.search.index.SimilaritySearch;

/** Some molecules that follow each other in the order of results. Any thread may search them. */
public interface SearchedPart {
  /**
   * Returns the hits and the problems in order.
   *
   * @param dataset null for any
   * @param limit the number of hits after which it may stop
   */
  List<SearchHit> containing(QuerySearch query, @Nullable String dataset, int limit);

  /** Offers its molecules to the best so far, and returns the problems. */
  List<SearchHit> offerTo(
      MostSimilar<SearchHit> best, SimilaritySearch query, @Nullable String dataset);
}
