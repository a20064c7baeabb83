package org.struclus.files.table;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.struclus.files.ReadOptions;
import org.struclus.files.UnreadableFileException;
import org.struclus.files.text.Lines.Line;

/**
 * The layout of a table, found from its first lines. Positions count from 0; -1 is none.
 *
 * @param headerLine the number of the header line, or 0. Records start after it
 * @param header the names of the columns, or none
 * @param rowNames whether the first column has no place in the header line, as R writes it
 * @param remarks what the user should know of these choices
 */
public record TableLayout(
    Separator separator,
    long headerLine,
    List<String> header,
    int smiles,
    int id,
    int name,
    boolean rowNames,
    LongRows longRows,
    List<String> remarks) {
  private static final int LISTED_LENGTH = 1_000;

  public static TableLayout find(List<Line> head, ReadOptions options) throws IOException {
    TableHead sample = TableHead.best(head, options.format());
    TableHeader header = TableHeader.find(sample, options);
    sample.disregardThrough(header.row());
    List<TableRow> data =
        sample.rows().stream()
            .skip(header.row() + 1L)
            .filter(row -> !row.isComment() && row.width() > 0)
            .toList();
    boolean rowNames = LongRows.haveRowNames(sample, header.names(), data);
    List<String> names =
        rowNames ? Stream.concat(Stream.of(""), header.names().stream()).toList() : header.names();
    int givenId = given("idColumn", options.idColumn(), names, sample);
    int smiles = given("smilesColumn", options.smilesColumn(), names, sample);
    smiles = smiles >= 0 ? smiles : new StructureColumn(sample, names, data, givenId).find();
    int id = givenId >= 0 ? givenId : idColumn(names, smiles, data);
    id = id < 0 && rowNames && smiles != 0 ? 0 : id;
    TableRow headerRow = header.row() < 0 ? null : sample.rows().get(header.row());
    Separator separator = sample.separator();
    if (separator == Separator.BLANKS
        && names.size() <= 2
        && (headerRow == null || !separator.occursIn(headerRow.line().text()))) {
      // Between spaces, a name may have spaces of its own.
      if (smiles == 0 && id <= 1) {
        separator = Separator.FIRST_BLANK;
      } else if (smiles == 1
          && (names.size() == 2 || data.stream().allMatch(row -> row.width() <= 2))) {
        separator = Separator.LAST_BLANK;
      }
    }
    return new TableLayout(
        separator,
        headerRow == null ? 0 : headerRow.line().number(),
        names,
        smiles,
        id,
        ColumnNames.first(names, ColumnNames.NAME),
        rowNames,
        LongRows.of(separator, names.size(), data),
        options.smilesColumn() == null ? remarksOn(names, smiles) : List.of());
  }

  private static List<String> remarksOn(List<String> names, int smiles) {
    return ColumnNames.all(names, ColumnNames.SCAFFOLD)
        .filter(i -> i == smiles)
        .mapToObj(
            i ->
                "no other column holds structures, so the scaffolds in '%s' are stored as the molecules"
                    .formatted(listed(List.of(names.get(i)))))
        .toList();
  }

  /** Returns a column's name in the header, or one made from its position. */
  String nameOf(int column) {
    return column < header.size() && !header.get(column).isEmpty()
        ? header.get(column)
        : "column" + (column + 1);
  }

  static boolean isPosition(String column) {
    return column.matches("[1-9]\\d{0,5}");
  }

  public static String listed(List<String> names) {
    String all = String.join(", ", names);
    return all.length() > LISTED_LENGTH ? all.substring(0, LISTED_LENGTH) + "..." : all;
  }

  private static int idColumn(List<String> names, int smiles, List<TableRow> data) {
    if (names.isEmpty()) {
      return smiles == 0 ? 1 : 0;
    }
    int id = ColumnNames.id(names);
    if (id < 0) {
      id = ColumnNames.first(names, ColumnNames.NAME);
    }
    if (id < 0) {
      id =
          ColumnNames.otherId(
              names, i -> data.stream().map(row -> row.cell(i)).distinct().count() == data.size());
    }
    return id == smiles ? -1 : id;
  }

  private static int given(
      String key, @Nullable String column, List<String> names, TableHead sample)
      throws UnreadableFileException {
    if (column == null) {
      return -1;
    }
    int named = ColumnNames.given(names, column);
    if (named >= 0) {
      return named;
    } else if (isPosition(column) && Integer.parseInt(column) <= sample.width()) {
      return Integer.parseInt(column) - 1;
    }
    throw new UnreadableFileException(
        "it has no column '%s', which `%s` names. %s"
            .formatted(
                column,
                key,
                names.isEmpty()
                    ? "It has no header; give a position from 1 to " + sample.width()
                    : "Its columns are: " + listed(names)));
  }
}
