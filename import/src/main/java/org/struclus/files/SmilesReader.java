package org.struclus.files;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.struclus.files.Lines.Line;

/** Reads a molecule from each line, in the layout that {@link Columns} found. */
final class SmilesReader implements EntryReader {
  private static final int MAX_COLUMNS = 10_000;

  private final Lines lines;
  private final Columns columns;
  private long records;

  SmilesReader(Lines lines, Columns columns) {
    this.lines = lines;
    this.columns = columns;
  }

  @Override
  public @Nullable Entry next() throws IOException {
    for (Line line; (line = lines.next()) != null; ) {
      if (line.number() > columns.headerLine() && !line.isComment()) {
        List<String> cells = cells(line.text());
        // Joined files repeat their header.
        if (!cells.isEmpty() && !cells.equals(columns.header())) {
          return entry(new Entry.Place(++records, line.number()), cells);
        }
      }
    }
    return null;
  }

  @Override
  public void close() throws IOException {
    lines.close();
  }

  private List<String> cells(String line) {
    if (columns.tabs() && line.contains("\t")) {
      return Cells.of(line, true);
    }
    boolean smilesThenName =
        columns.smiles() == 0 && columns.id() <= 1 && columns.header().size() <= 2;
    if (!smilesThenName) {
      return Cells.of(line, false);
    }
    if (!line.strip().contains("\t")) {
      return Cells.words(line, 2);
    }
    // "CCO ethanol<tab>46.07" has three values.
    List<String> cells = new ArrayList<>(Cells.of(line, true));
    if (!cells.isEmpty() && !cells.get(0).isEmpty()) {
      cells.addAll(0, Cells.words(cells.remove(0), 2));
    }
    return cells;
  }

  private Entry entry(Entry.Place place, List<String> cells) {
    int most = columns.header().size() > 1 ? columns.header().size() : MAX_COLUMNS;
    if (cells.size() > most) {
      return new Entry.Problem(
          place,
          "it has %d values, and at most %d fit the columns; separate them by tabs if one holds a space"
              .formatted(cells.size(), most));
    }
    if (cells.stream().anyMatch(Cells::hasOpenQuote)) {
      return new Entry.Problem(
          place, "a quoted value is not closed before the next separator or the end of the line");
    }
    String id = cell(cells, columns.id(), Long.toString(place.record()));
    Map<String, Object> fields = new LinkedHashMap<>();
    for (int column = 0; column < cells.size(); column++) {
      boolean used =
          column == columns.smiles() || column == columns.id() || column == columns.name();
      if (!used && !cells.get(column).isEmpty()) {
        fields.put(fieldName(column), Cells.typed(cells.get(column)));
      }
    }
    return new Entry.Structure(
        place,
        id,
        cell(cells, columns.name(), id),
        cell(cells, columns.smiles(), ""),
        Collections.unmodifiableMap(fields));
  }

  private String fieldName(int column) {
    String name = columns.nameOf(column);
    int first = columns.header().indexOf(name);
    return first >= 0 && first < column ? name + "_" + (column + 1) : name;
  }

  private static String cell(List<String> cells, int column, String otherwise) {
    return column >= 0 && column < cells.size() && !cells.get(column).isEmpty()
        ? cells.get(column)
        : otherwise;
  }
}
