package org.struclus.files.opening;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.struclus.files.Format;
import org.struclus.files.text.Lines;
import org.struclus.files.workbook.ExcelWorkbook;

/** The sheets of a workbook, from left to right. */
final class SheetParts implements FilePart.Sequence {
  private final ExcelWorkbook workbook;
  private final List<String> names;
  private int done;

  SheetParts(ExcelWorkbook workbook) {
    this.workbook = workbook;
    this.names = workbook.sheetNames();
  }

  @Override
  public @Nullable FilePart next() {
    if (done == names.size()) {
      return null;
    }
    int position = done++;
    return new FilePart(
        names.get(position),
        "sheet '" + names.get(position) + "'",
        options -> {
          Lines rows = workbook.open(position);
          return FileOpener.closingOnFailure(
              rows, () -> Screening.member(rows, "", options.withFormat(Format.TSV)));
        });
  }

  @Override
  public void close() throws IOException {
    workbook.close();
  }
}
