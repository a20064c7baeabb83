package org.struclus.records;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A dataset on the heap. It keeps only each id's structure, and hands the record on, so that the
 * caller keeps no more of it than it needs.
 */
public final class MemoryStore implements RecordStore {
  private final Map<String, RecordStructure> structures = new HashMap<>();
  private final BiConsumer<String, ParsedRecord> added;

  /** Takes what is to be told each new record, with the id that it got. */
  public MemoryStore(BiConsumer<String, ParsedRecord> added) {
    this.added = added;
  }

  @Override
  public @Nullable RecordStructure find(String id) {
    return structures.get(id);
  }

  @Override
  public void add(String id, ParsedRecord record) {
    structures.put(id, record.structure());
    added.accept(id, record);
  }
}
