package org.struclus.export;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.QuoteMode;
import org.jspecify.annotations.Nullable;

/** Writes members or clusters as CSV that a spreadsheet will not run. */
public final class MemberCsv implements MemberRows {
  private static final CSVFormat FORMAT =
      CSVFormat.RFC4180.builder().setQuoteMode(QuoteMode.NON_NUMERIC).get();

  /** A cell of a user's file, where -5.20 is a number that must keep its spelling. */
  record AsWritten(String text) {}

  private final CSVPrinter csv;

  /** Writes the header. The writer stays the caller's to close. */
  public MemberCsv(Writer out, List<String> columns) throws IOException {
    CSVFormat.RFC4180.printRecord(out, columns.stream().map(SpreadsheetGuard::asText).toArray());
    csv = new CSVPrinter(out, FORMAT);
  }

  /** Writes a row. Null is an empty cell, and whatever is no number is quoted as text. */
  @Override
  public void write(List<? extends @Nullable Object> values) throws IOException {
    csv.printRecord(values.stream().map(MemberCsv::cell));
  }

  @Override
  public void flush() throws IOException {
    csv.flush();
  }

  private static @Nullable Object cell(@Nullable Object value) {
    if (value instanceof AsWritten written) {
      return SpreadsheetGuard.asNumberOrText(written.text);
    }
    return value == null || value instanceof Number
        ? value
        : SpreadsheetGuard.asText(value.toString());
  }
}
