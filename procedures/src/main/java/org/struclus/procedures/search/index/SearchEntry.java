package org.struclus.procedures.search.index;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import org.struclus.schema.RecordIds;

/**
 * A molecule's node as a search knows it.
 *
 * @param node its internal id
 * @param digest a hash of its structure as it is stored, which tells an edit without parsing it
 */
public record SearchEntry(long node, String dataset, String id, long digest) {
  /** The order of results: by dataset and id, and equal ones as they lie in the store. */
  public static final Comparator<SearchEntry> ORDER =
      Comparator.comparing(SearchEntry::dataset)
          .thenComparing(SearchEntry::id, RecordIds.ID_ORDER)
          .thenComparingLong(SearchEntry::node);

  /** Takes null for any dataset. */
  boolean isIn(@Nullable String wanted) {
    return wanted == null || wanted.equals(dataset);
  }

  /** Estimates its heap, with its id and its place in a block's tables. */
  long bytes() {
    return 112L + id.length();
  }
}
