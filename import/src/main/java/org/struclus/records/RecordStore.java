package org.struclus.records;

import org.jspecify.annotations.Nullable;

/**
 * One dataset's records by their ids. It decides nothing: {@link IdClaims} does. A store in files
 * throws {@link java.io.UncheckedIOException}, so its failure is not taken for one of the input.
 */
public interface RecordStore {
  /** Returns what is stored under the id, or null if the id is free. */
  @Nullable RecordStructure find(String id);

  /** Stores a record under a free id, which may differ from its own. */
  void add(String id, ParsedRecord record);
}
