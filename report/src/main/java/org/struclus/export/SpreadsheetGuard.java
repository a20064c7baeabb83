package org.struclus.export;

import java.util.regex.Pattern;

/** Text that a spreadsheet would run as a formula. CSV output puts an apostrophe before it. */
public final class SpreadsheetGuard {
  /** Matches the empty place at the start of such text. */
  public static final Pattern START = Pattern.compile("^(?=[\\t\\r]|[\\s\\p{Z}]*[-=+@])");

  private static final Pattern SIGNED_NUMBER =
      Pattern.compile("[-+][.,]?\\d[\\d.,]*+([eE][-+]?\\d++)?%?");

  private SpreadsheetGuard() {}

  static String asNumberOrText(String text) {
    return SIGNED_NUMBER.matcher(text).matches() ? text : asText(text);
  }

  static String asText(String text) {
    return START.matcher(text).find() ? "'" + text : text;
  }
}
