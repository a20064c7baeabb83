package org.struclus.records.values;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.struclus.config.RepeatedValues;
import org.struclus.files.Entry;
import org.struclus.files.FieldValues;
import org.struclus.schema.StoredNames;

/**
 * Merges further rows into one molecule's properties. {@code P} keeps the first value, and {@code
 * P_values} lists all once two differ.
 *
 * <p>The store does not say which file a value came from. So a row counts as stored if its values
 * are there and no earlier row of this import has accounted for them. Thus 5, 5 and 7 are three
 * measurements, and still three after the file is imported again, in any order. A row that differs
 * in one value is added whole.
 */
public final class Measurements {
  private static final int MAX_VALUES = 50_000;

  /** A row's values by their property names, and how those in doubt were written. */
  public record Row(Entry.Place place, Map<String, Object> values, Map<String, String> written) {}

  private record Cell(ValueSeries series, Object value, String text, @Nullable String written) {
    /** Tells whether the one stored value is this cell, as an earlier version read it. */
    boolean wasMisread() {
      return written != null
          && series.size() == 1
          && series.hasUnmet()
          && !series.startsWith(text)
          && FieldValues.formerReadings(written).stream()
              .anyMatch(former -> series.startsWith(ValueSeries.text(former)));
    }

    /** Tells whether it may be one of several equal values that an earlier import kept as one. */
    boolean repeatsFirst() {
      return series.startsWith(text) && series.met().get(0);
    }

    int unmet() {
      return wasMisread() ? 0 : series.unmet(text, 0);
    }
  }

  private final Map<String, Object> stored;
  private final Map<String, BitSet> metBefore;
  private final Map<String, ValueSeries> series = new LinkedHashMap<>();
  private final Map<String, @Nullable Object> changes = new LinkedHashMap<>();

  /** Takes the properties, and for each the positions that this import has accounted for. */
  public Measurements(Map<String, Object> stored, Map<String, BitSet> met) {
    this.stored = new HashMap<>(stored);
    this.metBefore = new HashMap<>(met);
  }

  public void add(Row row, Consumer<String> remarks) {
    List<Cell> cells = new ArrayList<>();
    row.values()
        .forEach(
            (name, value) -> {
              if (!isExportedList(name, value)) {
                ValueSeries values = series(placeOf(name, row));
                cells.add(
                    new Cell(values, value, ValueSeries.text(value), row.written().get(name)));
              }
            });
    List<Cell> open = cells.stream().filter(cell -> cell.series.hasUnmet()).toList();
    List<Cell> lists = open.stream().filter(cell -> cell.series.size() > 1).toList();
    int position = linesUp(lists) ? commonPosition(lists) : -1;
    boolean known =
        isKnown(open)
            && (position >= 0 || !linesUp(lists) || lists.stream().anyMatch(Cell::repeatsFirst));
    if (!known && cells.stream().anyMatch(cell -> cell.series.size() >= MAX_VALUES)) {
      remarks.accept(
          "its values are left out: the molecule has " + MAX_VALUES + " measurements already");
      return;
    }
    for (Cell cell : cells) {
      if (known && cell.series.hasUnmet()) {
        meet(cell, cell.series.size() > 1 ? position : -1, remarks);
      } else {
        cell.series.add(cell.value);
      }
    }
    for (String key : List.copyOf(series.keySet())) {
      makeRoomForList(key, row);
    }
  }

  /** Returns the properties to set, with null for those to remove. */
  public Map<String, @Nullable Object> changes() {
    series.forEach(
        (key, values) -> {
          if (values.isChanged() || !stored.containsKey(key)) {
            set(key, values.first());
            set(key + RepeatedValues.SUFFIX, values.list());
          }
        });
    return changes;
  }

  public Map<String, BitSet> met() {
    Map<String, BitSet> met = new HashMap<>(metBefore);
    series.forEach((key, values) -> met.put(key, values.met()));
    return met;
  }

  private void set(String key, @Nullable Object value) {
    if (value != null && !Objects.deepEquals(value, stored.get(key))) {
      changes.put(key, value);
    }
  }

  // The first value may stand for several equal ones of an earlier import.
  private static boolean isKnown(List<Cell> open) {
    return open.stream().allMatch(cell -> cell.series.startsWith(cell.text) || cell.unmet() >= 0)
        && open.stream().anyMatch(cell -> cell.unmet() >= 0);
  }

  // Unless rows had gaps, a position is a row: (A, 9) is not among (A, 5) and (B, 9).
  private static boolean linesUp(List<Cell> lists) {
    return lists.size() > 1
        && lists.stream()
            .map(Cell::series)
            .allMatch(
                values ->
                    values.size() == lists.get(0).series.size()
                        && values.met().equals(lists.get(0).series.met()));
  }

  private static int commonPosition(List<Cell> lists) {
    Cell first = lists.get(0);
    for (int i = first.unmet(); i >= 0; i = first.series.unmet(first.text, i + 1)) {
      int position = i;
      if (lists.stream().allMatch(cell -> cell.series.isUnmet(position, cell.text))) {
        return position;
      }
    }
    return -1;
  }

  private static void meet(Cell cell, int position, Consumer<String> remarks) {
    if (cell.wasMisread()) {
      if (cell.series.first() instanceof Number former) {
        remarks.accept(
            "the stored %s is taken for an earlier reading of '%s', and is replaced by %s"
                .formatted(former, cell.written, cell.text));
      }
      cell.series.correct(cell.value);
    }
    int met = position >= 0 ? position : cell.unmet();
    if (met >= 0) {
      cell.series.met().set(met);
    }
  }

  private ValueSeries series(String key) {
    return series.computeIfAbsent(
        key,
        unused -> {
          Object list = stored.get(key + RepeatedValues.SUFFIX);
          return new ValueSeries(
              stored.get(key),
              ValueSeries.isListOf(stored.get(key), list) ? list : null,
              (BitSet) metBefore.getOrDefault(key, new BitSet()).clone());
        });
  }

  private boolean isList(String key) {
    if (!key.endsWith(RepeatedValues.SUFFIX)) {
      return false;
    }
    return series(key.substring(0, key.length() - RepeatedValues.SUFFIX.length())).size() > 1;
  }

  // A row that was read from the store brings the list along.
  private boolean isExportedList(String name, Object value) {
    return isList(name)
        && value.getClass().isArray()
        && Objects.deepEquals(value, stored.get(name));
  }

  private String placeOf(String name, Row row) {
    String key = name;
    while (isList(key) || (!key.equals(name) && row.values().containsKey(key))) {
      key = StoredNames.SOURCE_PREFIX + key;
    }
    return key;
  }

  /** Renames a user's own property that has the name of a new list. */
  private void makeRoomForList(String key, Row row) {
    ValueSeries values = series.get(key);
    if (values == null || values.size() < 2) {
      return;
    }
    String taken = key + RepeatedValues.SUFFIX;
    boolean theirs =
        stored.containsKey(taken) && !ValueSeries.isListOf(stored.get(key), stored.get(taken));
    if (theirs || (series.containsKey(taken) && !stored.containsKey(taken))) {
      ValueSeries moved = series(taken);
      String place = placeOf(taken, row);
      while (series(place).size() > 0) {
        place = StoredNames.SOURCE_PREFIX + place;
      }
      series.remove(taken);
      series.put(place, moved);
      metBefore.remove(taken);
      stored.remove(taken);
      if (moved.size() > 1 && stored.remove(taken + RepeatedValues.SUFFIX) != null) {
        changes.put(taken + RepeatedValues.SUFFIX, null);
      }
    }
  }
}
