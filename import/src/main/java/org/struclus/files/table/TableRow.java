package org.struclus.files.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.struclus.chemistry.Molblock;
import org.struclus.files.text.Lines;
import org.struclus.files.text.Lines.Line;

/**
 * A row of a table.
 *
 * <p>A quoted value may go on over several lines. A parser that is handed the whole file would let
 * one stray quote swallow the rows after it, so rows are cut here: a quote that is not closed soon
 * and properly spoils only its own line.
 *
 * @param line where it starts
 * @param cells its values, or none if its quotes do not pair up
 */
record TableRow(Line line, List<String> cells) {
  static final int MAX_LINES = 1_000;

  private static final int MAX_LINES_WITH_MOLBLOCK = 20_000;

  /** Returns the next row, or null at the end. */
  static @Nullable TableRow read(Lines lines, Separator separator) throws IOException {
    Line first = lines.next();
    if (first == null) {
      return null;
    }
    List<String> cells = separator.cut(first.text());
    if (cells == null && !first.isComment()) {
      cells = readOn(first, lines, separator);
    }
    return new TableRow(first, cells == null ? List.of() : cells);
  }

  static boolean isMolblock(String cell) {
    return cell.indexOf('\n') >= 0
        ? cell.contains("\nM  END") || cell.lines().anyMatch(Molblock::isCountsLine)
        : hasFlatMolblock(cell);
  }

  /** Tells whether one line holds a whole molblock, whose line breaks were escaped or lost. */
  static boolean hasFlatMolblock(String text) {
    return (text.contains("M  END") || text.contains("M END"))
        && (text.contains("V2000") || text.contains("V3000"));
  }

  /** Returns a cell's molblock with its line breaks, which a database's dump writes as escapes. */
  static String molblock(String cell) {
    return cell.indexOf('\n') >= 0 ? cell : cell.replace("\\r\\n", "\n").replace("\\n", "\n");
  }

  String cell(int column) {
    return column >= 0 && column < cells.size() ? cells.get(column) : "";
  }

  /** Returns the number of values up to the last that is not empty. */
  int width() {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  boolean isComment() {
    // A spreadsheet quotes a comment that holds the separator.
    return line.isComment() || (width() == 1 && cell(0).startsWith("#"));
  }

  private static @Nullable List<String> readOn(Line first, Lines lines, Separator separator)
      throws IOException {
    List<Line> taken = new ArrayList<>(List.of(first));
    long length = first.text().length();
    boolean open = true;
    int most = MAX_LINES;
    for (Line line;
        open
            && taken.size() < most
            && length < Lines.MAX_LENGTH
            && (line = lines.nextOrBlank()) != null; ) {
      taken.add(line);
      most = Molblock.isCountsLine(line.text()) ? MAX_LINES_WITH_MOLBLOCK : most;
      length += line.text().length();
      open = !Separator.hasOddQuotes(line.text());
    }
    List<String> cells =
        open
            ? null
            : separator.cut(taken.stream().map(Line::text).collect(Collectors.joining("\n")));
    if (cells == null) {
      lines.unread(taken.subList(1, taken.size()));
    }
    return cells;
  }
}
