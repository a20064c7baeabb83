package org.struclus.activity;

import java.lang.reflect.Array;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads values as a store, a file or a program holds them. */
final class RawValues {
  private static final Map<String, Qualifier> QUALIFIERS =
      Map.ofEntries(
          Map.entry("", Qualifier.EXACT),
          Map.entry("=", Qualifier.EXACT),
          Map.entry("<", Qualifier.LESS),
          Map.entry("<<", Qualifier.LESS),
          Map.entry("<=", Qualifier.AT_MOST),
          Map.entry("=<", Qualifier.AT_MOST),
          Map.entry("≤", Qualifier.AT_MOST),
          Map.entry(">", Qualifier.MORE),
          Map.entry(">>", Qualifier.MORE),
          Map.entry(">=", Qualifier.AT_LEAST),
          Map.entry("=>", Qualifier.AT_LEAST),
          Map.entry("≥", Qualifier.AT_LEAST),
          Map.entry("~", Qualifier.ABOUT),
          Map.entry("≈", Qualifier.ABOUT));

  // No unit but the percent sign is skipped: 5 nM beside 5 µM must not become equal.
  private static final Pattern QUALIFIED =
      Pattern.compile("\\h*+([<>=≤≥~≈]*+)\\h*+([-+]?[\\d.,]++(?:[eE][-+]?\\d++)?)\\h*+%?\\h*+");
  private static final Pattern PLAIN = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE].*)?");
  private static final Pattern ROUND_THOUSANDS = Pattern.compile("[1-9]\\d{0,2}(,000)++");
  // 1,250 may be either of two numbers.
  private static final Pattern DECIMAL_COMMA =
      Pattern.compile("[-+]?(0,\\d++|\\d++,(\\d{1,2}|\\d{4,}+))");

  private RawValues() {}

  /**
   * Returns all of a molecule's values, without the blank ones.
   *
   * @param repeats counts only if it is a list that begins with the value. Otherwise it is a user's
   *     own property, or the value has been corrected since the import
   */
  static List<Object> of(@Nullable Object value, @Nullable Object repeats) {
    List<Object> own = items(value);
    List<Object> all = items(repeats);
    return (own.size() == 1 && all.size() > 1 && text(own.get(0)).equals(text(all.get(0))))
        ? all
        : own;
  }

  /** Returns null if the value is not a number, with or without a qualifier. */
  static @Nullable Quantity quantity(Object value) {
    // As text, a float keeps the digits that were typed: 0.1f is not above 0.1.
    if (value instanceof Number number && !(value instanceof Float)) {
      return finite(number.doubleValue(), Qualifier.EXACT);
    }
    Matcher parts = QUALIFIED.matcher(narrowed(value.toString()).replace('−', '-'));
    Qualifier qualifier = parts.matches() ? QUALIFIERS.get(parts.group(1)) : null;
    if (qualifier == null) {
      return null;
    }
    String digits = qualifier == Qualifier.EXACT ? parts.group(2) : withoutCommas(parts.group(2));
    return PLAIN.matcher(digits).matches() ? finite(Double.parseDouble(digits), qualifier) : null;
  }

  /** Returns a value as a class or for a message. The numbers 1, 1.0 and '1' are one class. */
  static String text(Object value) {
    Quantity quantity = quantity(value);
    return quantity != null ? quantity.toString() : value.toString().strip();
  }

  // East Asian keyboards type full-width digits. Normalising all the text would turn 10² into 102.
  private static String narrowed(String text) {
    char[] signs = text.toCharArray();
    for (int i = 0; i < signs.length; i++) {
      if (signs[i] >= '！' && signs[i] <= '～') {
        signs[i] = (char) (signs[i] - '！' + '!');
      }
    }
    return new String(signs);
  }

  // The first release stored bounds as they were written. Without a qualifier, 1,2 may be a list.
  private static String withoutCommas(String digits) {
    if (ROUND_THOUSANDS.matcher(digits).matches()) {
      return digits.replace(",", "");
    }
    return DECIMAL_COMMA.matcher(digits).matches() ? digits.replace(',', '.') : digits;
  }

  private static @Nullable Quantity finite(double value, Qualifier qualifier) {
    return Double.isFinite(value) ? new Quantity(value, qualifier) : null;
  }

  private static List<Object> items(@Nullable Object value) {
    if (value == null) {
      return List.of();
    }
    Stream<?> items =
        value instanceof Collection<?> list
            ? list.stream()
            : value.getClass().isArray()
                ? IntStream.range(0, Array.getLength(value)).mapToObj(i -> Array.get(value, i))
                : Stream.of(value);
    return items
        .filter(Objects::nonNull)
        .filter(item -> !(item instanceof String text && text.isBlank()))
        .map(Object.class::cast)
        .toList();
  }
}
