package org.struclus.report.markup;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Locale;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.struclus.activity.Measurement;
import org.struclus.activity.Quantity;

/** Numbers and names as the page writes them, whatever the locale. */
public final class Formatting {
  private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");
  private static final int LONGEST_VALUE = 120;

  private Formatting() {}

  public static String count(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  public static String count(long count, String noun) {
    return count(count) + " " + noun + (count == 1 ? "" : "s");
  }

  /** Rounds, but says 0% and 100% only of none and of all. */
  public static String percent(double share) {
    long whole = Math.round(100 * share);
    return whole == 0 && share > 0 ? "<1%" : whole == 100 && share < 1 ? ">99%" : whole + "%";
  }

  /** Writes a measured value with four significant digits. */
  public static String number(double value) {
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(4)).stripTrailingZeros();
    double size = Math.abs(value);
    return size >= 1e-4 && size < 1e7 ? rounded.toPlainString() : rounded.toString();
  }

  public static String number(Quantity quantity) {
    return quantity.qualifier().symbol() + number(quantity.value());
  }

  /** Writes a molecule's combined number in full, or else its classes or unreadable values. */
  public static String measurement(Measurement measurement) {
    Quantity quantity = measurement.quantity();
    return line(
        quantity != null ? quantity : String.join(", ", new TreeSet<>(measurement.words())));
  }

  /** Writes a user's value on one line of a bounded length. */
  public static String line(Object value) {
    return shortened(of(value), LONGEST_VALUE);
  }

  public static String significance(double qValue) {
    return qValue < 0.001 ? "q < 0.001" : String.format(Locale.ROOT, "q = %.2g", qValue);
  }

  /** Writes a property's value on one line, and a list as its items. */
  public static String of(Object value) {
    String nested = Arrays.deepToString(new Object[] {value});
    return CONTROL.matcher(nested.substring(1, nested.length() - 1)).replaceAll(" ");
  }

  public static String shortened(String text, int length) {
    return text.codePointCount(0, text.length()) <= length
        ? text
        : text.substring(0, text.offsetByCodePoints(0, length)) + "…";
  }
}
