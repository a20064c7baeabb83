package org.struclus.records;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A dataset on the heap. It keeps each id's structure and properties, and hands the record on, so
 * that the caller keeps no more of its atoms than it needs. Once the import has ended, {@link
 * #properties} has the measurements of all rows, which the record that was handed on has not.
 */
public final class MemoryStore implements RecordStore {
  private final Map<String, RecordStructure> structures = new HashMap<>();
  private final Map<String, Map<String, Object>> properties = new HashMap<>();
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
    properties.put(id, record.properties());
    added.accept(id, record);
  }

  @Override
  public Map<String, Object> properties(String id) {
    return Collections.unmodifiableMap(properties.getOrDefault(id, Map.of()));
  }

  @Override
  public void update(String id, Map<String, @Nullable Object> changes) {
    properties.put(id, RecordStore.changed(properties(id), changes));
  }
}
