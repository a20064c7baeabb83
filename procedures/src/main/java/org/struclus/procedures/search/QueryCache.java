package org.struclus.procedures.search;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.struclus.search.MoleculeQuery;

/** The latest queries, since Neo4j lets a function keep nothing from one row to the next. */
final class QueryCache {
  // In characters: some hundred queries of usual length, or a few huge ones.
  private static final long CAPACITY = 200_000;
  private static final long OVERHEAD = 200;

  private final Map<String, MoleculeQuery> queries = new LinkedHashMap<>(16, 0.75f, true);
  private long weight;

  MoleculeQuery get(String key, Supplier<MoleculeQuery> compile) {
    MoleculeQuery query = find(key);
    if (query == null) {
      query = compile.get();
      keep(key, query);
    }
    return query;
  }

  private synchronized @Nullable MoleculeQuery find(String key) {
    return queries.get(key);
  }

  private synchronized void keep(String key, MoleculeQuery query) {
    if (queries.put(key, query) == null) {
      weight += OVERHEAD + key.length();
    }
    Iterator<String> oldest = queries.keySet().iterator();
    while (weight > CAPACITY && queries.size() > 1) {
      weight -= OVERHEAD + oldest.next().length();
      oldest.remove();
    }
  }
}
