package org.struclus.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Gives a record's values their types. */
public final class FieldValues {
  private static final int MAX_NAME_LENGTH = 500;
  // No leading zero and no more digits than the type holds: 007 and a long barcode stay text.
  private static final Pattern INTEGER = Pattern.compile("0|-?[1-9]\\d{0,17}");
  // An exponent without a point needs its sign: 1E10 is also a well, a clone and a PDB entry.
  private static final Pattern DECIMAL =
      Pattern.compile(
          "[-+]?((0|[1-9]\\d{0,17})?\\.\\d+([eE][-+]?\\d{1,3})?|(0|[1-9]\\d{0,17})[eE][-+]\\d{1,3})");

  private FieldValues() {}

  /** Returns a plainly written number as a long or a double, and anything else as it is. */
  public static Object typed(String value) {
    if (value.isEmpty() || Character.isLetter(value.charAt(0))) {
      return value;
    }
    String number = value.replace('\u2212', '-');
    if (INTEGER.matcher(number).matches()) {
      return Long.valueOf(number);
    }
    if (DECIMAL.matcher(number).matches() && Double.isFinite(Double.parseDouble(number))) {
      return Double.valueOf(number);
    }
    return value;
  }

  /** Adds a value under its name, made fit for a key and numbered if it is taken. */
  public static <T> void add(Map<String, T> fields, String name, T value) {
    String cut = name.substring(0, Math.min(name.length(), MAX_NAME_LENGTH));
    // Half a surrogate pair would be stored as '?', so two keys in memory could be one on disk.
    String whole = new String(cut.getBytes(UTF_8), UTF_8);
    String key = whole.isEmpty() ? "field" : whole.replace('\0', ' ').replace('\n', ' ');
    if (fields.putIfAbsent(key, value) != null) {
      // Counting up from 2 each time would take quadratic time on a record of equal names.
      int number = fields.containsKey(key + "_9") ? fields.size() : 2;
      while (fields.putIfAbsent(key + "_" + number, value) != null) {
        number++;
      }
    }
  }

  /** Returns what an import that saw less of the column may have stored for this text. */
  public static List<Object> formerReadings(String value) {
    return List.of(value, typed(value), typed(value.replace(',', '.')));
  }
}
