package org.struclus.files.workbook;

import java.io.IOException;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.Row;
import org.jspecify.annotations.Nullable;
import org.struclus.files.UnreadableFileException;
import org.struclus.files.packing.Intake;
import org.struclus.files.text.Lines;

/** Writes each row of a sheet as one line of values between tabs, even if a cell has several. */
final class SheetRows implements Lines.Source {
  // A row that starts with the heading "#" or the error "#N/A" is no comment.
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[\t\n\"]|^(#(?! )|//)");

  private final Stream<Row> sheet;
  private final Iterator<Row> rows;
  private final CellText cells;
  private final Intake intake;

  SheetRows(Stream<Row> sheet, CellText cells, Intake intake) {
    this.sheet = sheet;
    this.rows = sheet.iterator();
    this.cells = cells;
    this.intake = intake;
  }

  @Override
  public Lines.@Nullable Line read() throws IOException {
    try {
      while (rows.hasNext()) {
        Lines.Line line = line(rows.next());
        // Cells that share one long text expand as packing does.
        intake.unpacked(line.text().length());
        if (!line.text().isBlank()) {
          return line;
        }
      }
      return null;
    } catch (RuntimeException e) {
      throw intake.damaged("workbook", e);
    }
  }

  @Override
  public void close() {
    sheet.close();
  }

  private Lines.Line line(Row row) throws UnreadableFileException {
    StringBuilder line = new StringBuilder();
    int tabs = 0;
    Set<Integer> decimals = new HashSet<>();
    for (int column = 0; column < row.getCellCount(); column++) {
      Cell cell = row.getCell(column);
      String text = cell == null ? "" : cells.of(cell);
      if (cell != null && CellText.isDecimal(cell, text)) {
        decimals.add(column);
      }
      if (!text.isBlank()) {
        line.append("\t".repeat(tabs));
        line.append(
            NEEDS_QUOTES.matcher(text).find() ? '"' + text.replace("\"", "\"\"") + '"' : text);
        tabs = 0;
      }
      tabs++;
      if (line.length() > Lines.MAX_LENGTH) {
        throw new UnreadableFileException(
            "row " + row.getRowNum() + " is longer than " + Lines.MAX_LENGTH + " characters");
      }
    }
    return new Lines.Line(row.getRowNum(), line.toString(), decimals);
  }
}
