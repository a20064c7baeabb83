package org.struclus.files.numbers;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.struclus.files.FieldValues;

/**
 * The two ways to read a number, each in the plain form: with a point, and without separators.
 *
 * @param qualifier what stands before it, such as {@code >}, or nothing
 * @param byPoint the number if a point is the decimal sign, or null if it cannot be
 * @param byComma likewise for a comma
 */
record WrittenNumber(String qualifier, @Nullable String byPoint, @Nullable String byComma) {
  private static final int MAX_LENGTH = 60;
  private static final Pattern QUALIFIED = Pattern.compile("([<>≤≥~≈=]{1,2}\\h*)?([-+−.\\d].*)");
  private static final Pattern POINT = form('.', ',');
  private static final Pattern COMMA = form(',', '.');

  /** Returns null for text that is no number in either way. */
  static @Nullable WrittenNumber of(String text) {
    if (text.isEmpty() || text.length() > MAX_LENGTH || Character.isLetter(text.charAt(0))) {
      return null;
    }
    Matcher parts = QUALIFIED.matcher(text);
    if (!parts.matches()) {
      return null;
    }
    String byPoint = plain(POINT, parts.group(2));
    String byComma = plain(COMMA, parts.group(2));
    return byPoint == null && byComma == null
        ? null
        : new WrittenNumber(text.substring(0, parts.start(2)), byPoint, byComma);
  }

  /** Tells 1.250 and 1,250, whose readings are a thousand times apart. */
  boolean isAmbiguous() {
    return byPoint != null && byComma != null && !byPoint.equals(byComma);
  }

  /** Returns a reading as a number, or as text if it has a qualifier. */
  Object value(String reading) {
    return qualifier.isEmpty() ? FieldValues.typed(reading) : qualifier + reading;
  }

  private static Pattern form(char decimal, char thousands) {
    return Pattern.compile(
        "([-+−]?)(\\d*|[1-9]\\d{0,2}([%c\\h'’])\\d{3}(?:\\3\\d{3})*)(?:[%c](\\d+))?([eE][-+]?\\d+)?"
            .formatted(thousands, decimal));
  }

  private static @Nullable String plain(Pattern form, String number) {
    Matcher parts = form.matcher(number);
    // A number with an exponent has no thousands.
    if (!parts.matches() || (parts.group(3) != null && parts.group(5) != null)) {
      return null;
    }
    String plain =
        parts.group(1)
            + (parts.group(3) == null ? parts.group(2) : parts.group(2).replace(parts.group(3), ""))
            + (parts.group(4) == null ? "" : "." + parts.group(4))
            + (parts.group(5) == null ? "" : parts.group(5));
    return FieldValues.typed(plain) instanceof Number ? plain : null;
  }
}
