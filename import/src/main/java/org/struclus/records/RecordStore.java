package org.struclus.records;

import java.util.LinkedHashMap;
import java.util.Map;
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

  /** Returns the properties of a stored molecule. A list is an array. */
  Map<String, Object> properties(String id);

  /** Sets properties of a stored molecule, and removes those whose value is null. */
  void update(String id, Map<String, @Nullable Object> changes);

  /** Returns properties as they are after {@link #update}. */
  static Map<String, Object> changed(
      Map<String, Object> properties, Map<String, @Nullable Object> changes) {
    Map<String, Object> changed = new LinkedHashMap<>(properties);
    changes.forEach((key, value) -> changed.compute(key, (unused, before) -> value));
    return changed;
  }
}
