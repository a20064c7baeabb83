package org.struclus.procedures.importing;

import java.lang.reflect.Array;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.neo4j.values.storable.Values;
import org.struclus.config.Suggestions;
import org.struclus.files.Entry;
import org.struclus.files.EntryReader;
import org.struclus.files.FieldLimit;
import org.struclus.files.FieldValues;
import org.struclus.files.ReadOptions;
import org.struclus.files.StructureText;
import org.struclus.procedures.store.StoredModel.Keys;

/** Reads Cypher maps as records. A row without an id gets an empty one. */
public final class RowReader implements EntryReader {
  private static final String MOLBLOCK = "molblock";

  private final List<?> rows;
  private final String smilesKey;
  private final String idKey;
  private final boolean idRequired;
  private int done;

  private RowReader(List<?> rows, ReadOptions options) {
    this.rows = rows;
    smilesKey = Objects.requireNonNullElse(options.smilesColumn(), Keys.SMILES);
    idKey = Objects.requireNonNullElse(options.idColumn(), Keys.ID);
    idRequired = options.idColumn() != null;
  }

  public static EntryReader of(List<?> rows, ReadOptions options) {
    return new FieldLimit(new RowReader(rows, options), options.maxFields());
  }

  @Override
  public @Nullable Entry next() {
    if (done == rows.size()) {
      return null;
    }
    Object row = rows.get(done++);
    Entry.Place place = new Entry.Place(done, 0);
    if (!(row instanceof Map<?, ?> map)) {
      return new Entry.Problem(
          place, "the row is not a map such as {smiles: 'CCO', id: 'ethanol'}");
    }
    try {
      return structure(place, map);
    } catch (IllegalArgumentException e) {
      return new Entry.Problem(place, String.valueOf(e.getMessage()));
    }
  }

  @Override
  public void close() {}

  private Entry structure(Entry.Place place, Map<?, ?> row) {
    Map<String, Object> fields = new TreeMap<>();
    Set<String> keys = new TreeSet<>();
    row.forEach(
        (key, value) -> {
          // LOAD CSV gives a column without a heading no name.
          String name =
              key == null || key.toString().isBlank() ? "column" : key.toString().replace("\0", "");
          keys.add(name);
          if (value != null && !value.equals("")) {
            fields.put(name, value);
          }
        });
    if (idRequired && keys.stream().noneMatch(idKey::equalsIgnoreCase)) {
      throw new IllegalArgumentException(
          "the row has no `" + idKey + "`. " + Suggestions.among("keys", idKey, keys));
    }
    StructureText notation = notation(fields, keys);
    String id = take(fields, idKey).orElse("").strip();
    String name = take(fields, Keys.NAME).orElse(id);
    Map<String, Object> properties = new TreeMap<>();
    fields.forEach((key, value) -> FieldValues.add(properties, key, storable(key, value)));
    return new Entry.Structure(place, id, name, notation, properties, Entry.Notes.NONE);
  }

  private StructureText notation(Map<String, Object> fields, Set<String> keys) {
    return take(fields, smilesKey)
        .map(smiles -> StructureText.ofSmiles(smiles.strip()))
        .or(() -> take(fields, MOLBLOCK).map(StructureText::ofMolblock))
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "the row has no value for `%s` or `%s`; `smilesColumn` names another key. %s"
                        .formatted(
                            smilesKey, MOLBLOCK, Suggestions.among("keys", smilesKey, keys))));
  }

  /** Removes a value and returns it as text. The key as written goes before another letter case. */
  private static Optional<String> take(Map<String, Object> fields, String key) {
    Optional<String> found =
        fields.containsKey(key)
            ? Optional.of(key)
            : fields.keySet().stream().filter(key::equalsIgnoreCase).findFirst();
    return found
        .map(fields::remove)
        .map(
            value -> {
              // JavaScript's driver sends every number as a float.
              if (value instanceof Double real && real == real.longValue()) {
                return Long.toString(real.longValue());
              } else if (value instanceof String || value instanceof Number) {
                return value.toString();
              }
              throw new IllegalArgumentException(
                  "its `" + key + "` is neither a string nor a number");
            });
  }

  private static Object storable(String key, Object value) {
    try {
      Object stored = value instanceof List<?> list ? array(list) : value;
      Values.of(stored);
      return stored;
    } catch (IllegalArgumentException | UnsupportedOperationException e) {
      throw new IllegalArgumentException(
          "its `" + key + "` cannot be a property: maps, nodes and mixed lists cannot be stored",
          e);
    }
  }

  private static Object array(List<?> list) {
    if (list.stream().anyMatch(Objects::isNull)) {
      throw new IllegalArgumentException("a list holds null");
    } else if (list.stream().allMatch(Number.class::isInstance)
        && list.stream().anyMatch(Double.class::isInstance)) {
      return list.stream().mapToDouble(item -> ((Number) item).doubleValue()).toArray();
    }
    Object array =
        Array.newInstance(list.isEmpty() ? String.class : list.get(0).getClass(), list.size());
    for (int i = 0; i < list.size(); i++) {
      Array.set(array, i, list.get(i));
    }
    return array;
  }
}
