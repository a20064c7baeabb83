package org.struclus.procedures.search;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.struclus.procedures.search.index.DatabaseIndexes;

/** What the searches of one database keep between calls. */
final class DatabaseSearch {
  private final Supplier<DatabaseIndexes> newIndexes;
  private final QueryCache queries = new QueryCache();
  private @Nullable DatabaseIndexes indexes;

  DatabaseSearch(Supplier<DatabaseIndexes> newIndexes) {
    this.newIndexes = newIndexes;
  }

  QueryCache queries() {
    return queries;
  }

  synchronized DatabaseIndexes indexes() {
    if (indexes == null) {
      indexes = newIndexes.get();
    }
    return indexes;
  }

  synchronized void clear() {
    if (indexes != null) {
      indexes.dropAll();
      indexes = null;
    }
  }
}
