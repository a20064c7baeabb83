package org.struclus.files.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.struclus.files.Entry;
import org.struclus.files.EntryReader;
import org.struclus.files.FieldValues;
import org.struclus.files.ReadOptions;
import org.struclus.files.StructureText;
import org.struclus.files.numbers.TypedEntries;
import org.struclus.files.text.Lines;

/**
 * Reads a molecule from each row of a SMILES, CSV or TSV file, as {@link TableLayout} laid it out.
 */
public final class TableReader implements EntryReader {
  private static final Pattern NUMBER_SIGN = Pattern.compile("#\\d+");

  private final Lines lines;
  private final TableLayout columns;
  private final ReadOptions options;
  private final Map<String, Integer> firstColumns = new HashMap<>();
  private final TypedEntries typed;
  private long records;
  private boolean layoutTold;
  private boolean longRowsTold;

  public TableReader(Lines lines, TableLayout columns, ReadOptions options) {
    this.lines = lines;
    this.columns = columns;
    this.options = options;
    typed = new TypedEntries(this::nextAsText, columns.separator() == Separator.SEMICOLON);
    for (int column = 0; column < columns.header().size(); column++) {
      firstColumns.putIfAbsent(columns.header().get(column), column);
    }
  }

  @Override
  public @Nullable Entry next() throws IOException {
    return typed.next();
  }

  private @Nullable Entry nextAsText() throws IOException {
    for (TableRow row; (row = TableRow.read(lines, columns.separator())) != null; ) {
      if (row.line().number() > columns.headerLine() && isRecord(row)) {
        lines.foundRecord();
        return entry(new Entry.Place(++records, row.line().number()), row);
      }
    }
    return null;
  }

  @Override
  public void close() throws IOException {
    lines.close();
  }

  private boolean isRecord(TableRow row) {
    if (row.isComment()) {
      // #12 is an id.
      return columns.smiles() > 0
          && NUMBER_SIGN.matcher(row.cell(0)).matches()
          && !row.cell(columns.smiles()).isEmpty();
    }
    return row.cells().isEmpty() || (row.width() > 0 && !repeatsHeader(row));
  }

  // Joined files repeat their header.
  private boolean repeatsHeader(TableRow row) {
    List<String> header =
        columns.header().subList(columns.rowNames() ? 1 : 0, columns.header().size());
    return !header.isEmpty()
        && IntStream.range(0, header.size())
            .allMatch(i -> header.get(i).equalsIgnoreCase(row.cell(i)));
  }

  private Entry entry(Entry.Place place, TableRow row) {
    String fault = fault(row);
    if (fault != null) {
      return new Entry.Problem(place, fault);
    }
    String id = or(row.cell(columns.id()), options.numberPrefix() + place.record());
    Map<String, Object> fields = new LinkedHashMap<>();
    for (int column = 0; column < row.cells().size(); column++) {
      String cell = row.cell(column);
      boolean used =
          column == columns.smiles() || column == columns.id() || column == columns.name();
      if (!used && !cell.isEmpty()) {
        boolean decimal = row.line().decimals().contains(column);
        FieldValues.add(fields, fieldName(column), decimal ? Double.valueOf(cell) : cell.strip());
      }
    }
    String structure = row.cell(columns.smiles());
    return new Entry.Structure(
        place,
        id,
        or(row.cell(columns.name()), id),
        TableRow.isMolblock(structure)
            ? StructureText.ofMolblock(TableRow.molblock(structure))
            : StructureText.ofSmiles(structure),
        fields,
        new Entry.Notes(remarks(row), Map.of(), options.keepCells() ? cells(row) : Map.of()));
  }

  private Map<String, String> cells(TableRow row) {
    Map<String, String> cells = new LinkedHashMap<>();
    int named = columns.header().size();
    for (int column = 0; column < Math.max(named, row.width()); column++) {
      String name = fieldName(column);
      if (named == 0 && (column == columns.smiles() || column == columns.id())) {
        name = column == columns.smiles() ? "smiles" : "id";
      }
      FieldValues.add(cells, name, row.cell(column));
    }
    return cells;
  }

  private List<String> remarks(TableRow row) {
    List<String> remarks = new ArrayList<>(layoutTold ? List.of() : columns.remarks());
    layoutTold = true;
    int named = columns.header().size();
    if (!longRowsTold && named > 1 && row.width() > named) {
      longRowsTold = true;
      remarks.add(
          "it has %d values under %d names; here and in later rows, the last ones are stored as '%s' and so on"
              .formatted(row.width(), named, columns.nameOf(named)));
    }
    return remarks;
  }

  private @Nullable String fault(TableRow row) {
    int named = columns.header().size();
    boolean fixed = named > 1 && row.width() > named && !columns.longRows().onlyTrails(row);
    int most = fixed ? Math.min(named, Separator.MAX_COLUMNS) : Separator.MAX_COLUMNS;
    String smiles = row.cell(columns.smiles());
    if (row.cells().isEmpty()) {
      return "a quoted value is not closed, or text follows its closing quote";
    } else if (row.width() > most) {
      return "it has %d values, and at most %d fit the columns; %s"
          .formatted(
              row.width(),
              most,
              columns.separator().isBlank()
                  ? "separate them by tabs if one holds a space"
                  : "put a value that holds the separator in double quotes");
    } else if (TableRow.isMolblock(smiles) && TableRow.molblock(smiles).indexOf('\n') < 0) {
      return "its molblock has lost its line breaks; export it again, or as an SD file";
    } else if (!smiles.isEmpty()
        && !TableRow.isMolblock(smiles)
        && !Separator.WORD.matcher(smiles).matches()) {
      // A parser would stop at the space, and take the rest for a name.
      return "its SMILES has a space in it";
    }
    return null;
  }

  private String fieldName(int column) {
    String name = columns.nameOf(column);
    int first = firstColumns.getOrDefault(name, -1);
    return first >= 0 && first < column ? name + "_" + (column + 1) : name;
  }

  private static String or(String cell, String otherwise) {
    return cell.isEmpty() ? otherwise : cell;
  }
}
