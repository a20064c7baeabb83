package org.struclus.export;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.struclus.config.RepeatedValues;

/**
 * The columns of a file as they were written, with a row for each molecule. As in the store, a
 * column has a repeated molecule's first value, and {@code P_values} lists all once two differ.
 */
public final class InputColumns {

  private final Map<String, Integer> positions = new LinkedHashMap<>();
  private final List<@Nullable String[]> firstRows = new ArrayList<>();
  private final Map<Integer, List<@Nullable String[]>> laterRows = new HashMap<>();

  /** A column's name, and its text for each molecule, which is null in an empty cell. */
  record Column(String name, IntFunction<@Nullable String> text) {}

  /** Takes a row. Molecules count from 0, in the order of their first rows. */
  public void add(int molecule, Map<String, String> cells) {
    cells.keySet().forEach(name -> positions.putIfAbsent(name, positions.size()));
    @Nullable String[] row = new String[positions.size()];
    cells.forEach(
        (name, text) -> row[requireNonNull(positions.get(name))] = text.isEmpty() ? null : text);
    if (molecule == firstRows.size()) {
      firstRows.add(row);
    } else {
      laterRows.computeIfAbsent(molecule, unused -> new ArrayList<>()).add(row);
    }
  }

  /** Returns the file's own columns. */
  List<Column> written() {
    List<Column> columns = new ArrayList<>();
    positions.forEach(
        (name, position) -> columns.add(new Column(name, molecule -> first(molecule, position))));
    return columns;
  }

  /** Returns a list of all values for each column in which a molecule's rows differ. */
  List<Column> repeats() {
    List<Column> columns = new ArrayList<>();
    positions.forEach(
        (name, position) -> {
          if (laterRows.keySet().stream().anyMatch(it -> listed(it, position) != null)) {
            columns.add(
                new Column(name + RepeatedValues.SUFFIX, molecule -> listed(molecule, position)));
          }
        });
    return columns;
  }

  private @Nullable String first(int molecule, int position) {
    String text = cell(firstRows.get(molecule), position);
    return text != null ? text : all(molecule, position).stream().findFirst().orElse(null);
  }

  private @Nullable String listed(int molecule, int position) {
    List<String> all = all(molecule, position);
    return all.stream().distinct().count() > 1 ? String.join("; ", all) : null;
  }

  private List<String> all(int molecule, int position) {
    List<@Nullable String[]> later = laterRows.get(molecule);
    return later == null
        ? List.of()
        : Stream.concat(Stream.<String[]>of(firstRows.get(molecule)), later.stream())
            .map(row -> cell(row, position))
            .filter(Objects::nonNull)
            .toList();
  }

  private static @Nullable String cell(@Nullable String[] row, int position) {
    return position < row.length ? row[position] : null;
  }
}
