package org.struclus.files.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.struclus.chemistry.Molblock;
import org.struclus.chemistry.Smiles;
import org.struclus.chemistry.StructureException;
import org.struclus.files.Format;
import org.struclus.files.text.Lines;
import org.struclus.files.text.Lines.Line;

/**
 * A table's first rows as one separator cuts them, and where they hold SMILES or molblocks.
 *
 * <p>A column is weighed by the characters of its valid SMILES, not by their number: a column of
 * grades B, C and F is valid in every row.
 */
final class TableHead {
  private static final Pattern SMILES_CHARACTERS =
      Pattern.compile("(?:[BCNOPSFIbcnops*]|\\[[^\\]\\s]++\\])[^\\s,;\"]*+(?: ++\\|[^|]*+\\|)?");

  private final Separator separator;
  private final List<TableRow> rows = new ArrayList<>();
  private final List<BitSet> smiles = new ArrayList<>();
  private final long[] weights;

  private TableHead(List<Line> head, Separator separator, Map<String, Boolean> parsed)
      throws IOException {
    this.separator = separator;
    Lines lines = Lines.of(head);
    for (TableRow row; (row = TableRow.read(lines, separator)) != null; ) {
      rows.add(row);
    }
    weights = new long[rows.stream().mapToInt(TableRow::width).max().orElse(0)];
    for (TableRow row : rows) {
      BitSet valid = new BitSet();
      for (int column = 0, width = row.width(); column < width && !row.isComment(); column++) {
        if (parsed.computeIfAbsent(row.cell(column), TableHead::isSmiles)) {
          valid.set(column);
          weights[column] += row.cell(column).length();
        }
      }
      smiles.add(valid);
    }
  }

  /** Cuts the rows in the way that finds the most SMILES in one column. */
  static TableHead best(List<Line> lines, @Nullable Format format) throws IOException {
    boolean molblocks =
        lines.stream()
            .map(Line::text)
            .anyMatch(text -> Molblock.isCountsLine(text) || TableRow.hasFlatMolblock(text));
    List<Line> head = molblocks ? withLastMolblockClosed(lines) : lines;
    Map<String, Boolean> parsed = new HashMap<>();
    List<TableHead> samples = new ArrayList<>();
    // Cut at spaces, the atoms of a molblock would be a column of SMILES.
    List<Separator> separators = separators(molblocks && format == null ? Format.CSV : format);
    for (Separator separator : separators) {
      if (separator.isBlank() || head.stream().anyMatch(line -> separator.occursIn(line.text()))) {
        samples.add(new TableHead(head, separator, parsed));
      }
    }
    // Of equals, max() keeps the first.
    TableHead best = samples.stream().max(Comparator.comparingLong(TableHead::merit)).orElse(null);
    return best != null ? best : new TableHead(head, separators.get(0), parsed);
  }

  private static List<Line> withLastMolblockClosed(List<Line> head) {
    List<Line> closed = new ArrayList<>(head);
    if (head.stream().filter(line -> Separator.hasOddQuotes(line.text())).count() % 2 == 1) {
      closed.add(new Line(head.get(head.size() - 1).number() + 1, "M  END\""));
    }
    return closed;
  }

  /** Takes the header and the title out of the weights: NSC is a column's name and a SMILES. */
  void disregardThrough(int lastRow) {
    for (int row = 0; row <= lastRow; row++) {
      for (int column : smiles.get(row).stream().toArray()) {
        weights[column] -= rows.get(row).cell(column).length();
      }
      smiles.get(row).clear();
    }
  }

  Separator separator() {
    return separator;
  }

  List<TableRow> rows() {
    return rows;
  }

  int width() {
    return weights.length;
  }

  boolean hasSmiles(int row, int column) {
    return column >= 0 && smiles.get(row).get(column);
  }

  long weight(int column) {
    return column >= 0 && column < weights.length ? weights[column] : 0;
  }

  int count(int column) {
    return (int) smiles.stream().filter(valid -> valid.get(column)).count();
  }

  /** Returns the cells of a column that are SMILES or molblocks. */
  List<String> structures(int column) {
    return IntStream.range(0, rows.size())
        .filter(row -> hasSmiles(row, column))
        .mapToObj(row -> rows.get(row).cell(column))
        .toList();
  }

  /** Returns the first of the columns with the most SMILES, or -1 if there are none. */
  int heaviest(int except) {
    int best = -1;
    for (int column = 0; column < weights.length; column++) {
      best = column != except && weights[column] > weight(best) ? column : best;
    }
    return best;
  }

  // A row that the separator does not cut speaks for blanks only, or one comma would make a CSV.
  private long merit() {
    int column = heaviest(-1);
    long weight =
        IntStream.range(0, rows.size())
            .filter(row -> hasSmiles(row, column))
            .mapToObj(rows::get)
            .filter(row -> separator.isBlank() || row.cells().size() > 1)
            .mapToLong(row -> row.cell(column).length())
            .sum();
    if (weight > 0) {
      return 2 + weight;
    }
    // Without a single SMILES, a header decides.
    boolean named =
        rows.stream()
            .filter(row -> row.width() > 1)
            .anyMatch(
                row ->
                    ColumnNames.first(row.cells(), ColumnNames.SMILES) >= 0
                        || ColumnNames.id(row.cells()) >= 0);
    return named ? 2 : separator.isBlank() ? 1 : 0;
  }

  private static List<Separator> separators(@Nullable Format format) {
    if (format == Format.TSV) {
      return List.of(Separator.TAB);
    } else if (format == Format.CSV) {
      return List.of(Separator.COMMA, Separator.SEMICOLON, Separator.TAB, Separator.BAR);
    } else if (format == Format.SMILES) {
      return List.of(Separator.BLANKS, Separator.LAST_BLANK);
    }
    return List.of(
        Separator.COMMA,
        Separator.SEMICOLON,
        Separator.BLANKS,
        Separator.LAST_BLANK,
        Separator.BAR);
  }

  private static boolean isSmiles(String cell) {
    if (TableRow.isMolblock(cell)) {
      return true;
    }
    // CDK reads "ID" as iodine and deuterium.
    if (cell.matches("C?ID") || !SMILES_CHARACTERS.matcher(cell).matches()) {
      return false;
    }
    try {
      Smiles.check(cell);
      return true;
    } catch (StructureException e) {
      return false;
    }
  }
}
