package org.struclus.files.workbook;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;

/**
 * Writes a cell's value for the table's reader. A formula gives the value that was saved with it.
 */
record CellText(boolean from1904) {
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*+\"|[\\\\_*].|\\[[^\\]]*+\\]");
  private static final Pattern DATE_CODE = Pattern.compile("(?i)[ydh]|mmm|m:s");
  private static final Pattern DURATION_CODE = Pattern.compile("(?i)\\[(h+|m+|s+)\\]");
  private static final Pattern ZEROS = Pattern.compile("0{2,18}");
  private static final double LAST_DAY = 2_958_465;
  private static final int SECONDS_PER_DAY = 86_400;

  String of(Cell cell) {
    Object value = cell.getValue();
    if (value instanceof BigDecimal number) {
      return formatted(number, cell);
    } else if (value instanceof Boolean flag) {
      return flag ? "TRUE" : "FALSE";
    }
    return ESCAPE
        .matcher(cell.getText())
        .replaceAll(
            code ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))))
        .replace("\r\n", "\n")
        .replace('\r', '\n')
        .replace('\0', ' ')
        .replace('\u00A0', ' ')
        .replace("\uFEFF", "");
  }

  /** Tells a number with a fraction from text that looks like one, given what {@link #of} wrote. */
  static boolean isDecimal(Cell cell, String text) {
    // Neither a date nor an integer is written with a point.
    return cell.getValue() instanceof BigDecimal && text.contains(".");
  }

  private String formatted(BigDecimal number, Cell cell) {
    double value = number.doubleValue();
    String format = cell.getDataFormatString() == null ? "" : cell.getDataFormatString();
    if (value >= 0 && value <= LAST_DAY && isDate(format, cell)) {
      return date(value);
    } else if (value == Math.rint(value) && Math.abs(value) < 1e18) {
      String digits = Long.toString(Math.abs(value) < 1e15 ? (long) value : number.longValue());
      // The format 00000 is how ids keep their leading zeros.
      boolean padded = value >= 0 && ZEROS.matcher(format).matches();
      return "0".repeat(padded ? Math.max(0, format.length() - digits.length()) : 0) + digits;
    }
    return Double.toString(value);
  }

  private static boolean isDate(String format, Cell cell) {
    if (format.isEmpty()) {
      // The date formats of East Asia have only numbers.
      Integer id = cell.getDataFormatId();
      return id != null && ((id >= 27 && id <= 36) || (id >= 50 && id <= 58));
    }
    return !DURATION_CODE.matcher(format).find()
        && DATE_CODE.matcher(LITERALS.matcher(format).replaceAll("")).find();
  }

  private String date(double days) {
    // Excel counts a 29 February 1900, which there never was.
    LocalDate epoch =
        from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, days < 60 ? 31 : 30);
    LocalDateTime time = epoch.atStartOfDay().plusSeconds(Math.round(days * SECONDS_PER_DAY));
    if (days < 1) {
      return DateTimeFormatter.ISO_LOCAL_TIME.format(time);
    }
    return time.toLocalTime().equals(LocalTime.MIDNIGHT)
        ? time.toLocalDate().toString()
        : DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time);
  }
}
