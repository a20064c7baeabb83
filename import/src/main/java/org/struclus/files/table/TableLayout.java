package org.struclus.files.table;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.struclus.files.FieldValues;
import org.struclus.files.ReadOptions;
import org.struclus.files.UnreadableFileException;
import org.struclus.files.text.Lines.Line;

/**
 * The layout of a table, found from its first lines. Positions count from 0; -1 is none.
 *
 * @param headerLine the number of the header line, or 0. Records start after it
 * @param header the names of the columns, or none
 * @param decimalCommas the columns whose numbers have a comma for a point
 */
public record TableLayout(
    Separator separator,
    long headerLine,
    List<String> header,
    int smiles,
    int id,
    int name,
    Set<Integer> decimalCommas) {
  private static final int LISTED_LENGTH = 1_000;

  public static TableLayout find(List<Line> head, ReadOptions options) throws IOException {
    TableHead sample = TableHead.best(head, options.format());
    TableHeader header = TableHeader.find(sample, options);
    sample.disregardThrough(header.row());
    List<String> names = header.names();
    List<TableRow> data =
        sample.rows().stream()
            .skip(header.row() + 1L)
            .filter(row -> !row.isComment() && row.width() > 0)
            .toList();
    int givenId = given("idColumn", options.idColumn(), names, sample);
    int smiles = given("smilesColumn", options.smilesColumn(), names, sample);
    smiles = smiles >= 0 ? smiles : smilesColumn(sample, names, data, givenId);
    int id = givenId >= 0 ? givenId : idColumn(names, smiles, data);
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
        decimalCommas(sample, data));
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

  private static int smilesColumn(TableHead sample, List<String> names, List<TableRow> data, int id)
      throws UnreadableFileException {
    List<Integer> named =
        ColumnNames.all(names, ColumnNames.SMILES)
            .filter(i -> i != id && sample.weight(i) > 0)
            .boxed()
            .toList();
    int heaviest = sample.heaviest(id);
    int plain = ColumnNames.first(names, ColumnNames.PLAIN_SMILES);
    if (plain >= 0 && (named.contains(plain) || named.isEmpty())) {
      return plain;
    } else if (named.size() == 2
        && matching(named, names, ColumnNames.ISOMERIC_SMILES) >= 0
        && matching(named, names, ColumnNames.FLAT_SMILES) >= 0) {
      // PubChem gives both, and they differ only in stereo and isotopes.
      return matching(named, names, ColumnNames.ISOMERIC_SMILES);
    } else if (heaviest < 0) {
      return withoutSmiles(names);
    }
    int best = named.isEmpty() ? heaviest : named.get(0);
    List<Integer> rivals =
        named.isEmpty()
            ? IntStream.range(0, sample.width())
                .filter(i -> i != id && rivals(sample, i, best))
                .boxed()
                .toList()
            : named;
    for (int rival : rivals) {
      if (data.stream().anyMatch(row -> !row.cell(rival).equals(row.cell(best)))) {
        throw new UnreadableFileException(
            "the columns %s and %s both hold SMILES; choose one with `smilesColumn`"
                .formatted(
                    label(names, Math.min(best, rival)), label(names, Math.max(best, rival))));
      }
    }
    return best;
  }

  // Names such as NO and CO are SMILES too, but seldom in most rows.
  private static boolean rivals(TableHead sample, int column, int best) {
    return sample.weight(column) > sample.count(column)
        && 4 * sample.count(column) >= 3 * sample.count(best)
        && 8 * sample.weight(column) >= sample.weight(best);
  }

  private static int withoutSmiles(List<String> names) throws UnreadableFileException {
    int named = ColumnNames.first(names, ColumnNames.SMILES);
    if (named < 0 && !names.isEmpty()) {
      throw new UnreadableFileException(
          "no column holds SMILES in the first lines; name one with `smilesColumn`. Its columns are: "
              + listed(names));
    }
    return Math.max(named, 0);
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

  // Semicolons are what a spreadsheet writes where the comma is the decimal sign.
  private static Set<Integer> decimalCommas(TableHead sample, List<TableRow> data) {
    Set<Integer> plain =
        IntStream.range(0, sample.width())
            .filter(i -> data.stream().anyMatch(row -> FieldValues.hasDecimalComma(row.cell(i))))
            .filter(i -> 2 * data.stream().filter(row -> isWord(row.cell(i))).count() < data.size())
            .boxed()
            .collect(Collectors.toSet());
    return IntStream.range(0, sample.width())
        .filter(
            i ->
                plain.contains(i)
                    || (sample.separator() == Separator.SEMICOLON && !plain.isEmpty()))
        .filter(i -> data.stream().noneMatch(row -> FieldValues.hasDecimalPoint(row.cell(i))))
        .boxed()
        .collect(Collectors.toSet());
  }

  private static boolean isWord(String cell) {
    return !cell.isEmpty() && FieldValues.typedWithDecimalComma(cell) instanceof String;
  }

  private static int matching(List<Integer> columns, List<String> names, Pattern name) {
    return ColumnNames.all(names, name).filter(columns::contains).findFirst().orElse(-1);
  }

  private static String label(List<String> names, int column) {
    return column < names.size() && !names.get(column).isEmpty()
        ? "'" + listed(List.of(names.get(column))) + "'"
        : Integer.toString(column + 1);
  }
}
