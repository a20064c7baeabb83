package org.struclus.export;

import java.util.regex.Pattern;

/** Text that a spreadsheet would run as a formula. CSV output puts an apostrophe before it. */
public final class SpreadsheetGuard {
  /** Matches the empty place at the start of such text. */
  public static final Pattern START = Pattern.compile("^(?=[\\t\\r]|[\\s\\p{Z}]*[-=+@])");

  private SpreadsheetGuard() {}

  static String asText(String text) {
    return START.matcher(text).find() ? "'" + text : text;
  }
}
