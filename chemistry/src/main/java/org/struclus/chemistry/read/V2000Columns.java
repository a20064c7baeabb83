package org.struclus.chemistry.read;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Puts the values of V2000 lines in their columns. Scripts and web pages shift them, and a long
 * label pushes them aside. A line whose values are in their columns is left alone, because there
 * they need no space between them.
 */
final class V2000Columns {
  private static final String FIELD = "(?:  \\d| \\d\\d|\\d\\d\\d)";
  private static final String NUMBER = "([+-]?\\d{1,5}+(?:[.,]\\d++)?)";
  private static final Pattern COUNTS = Pattern.compile(FIELD + "{2}.*");
  private static final Pattern BOND = Pattern.compile(FIELD + "{3}.*");
  private static final Pattern PAIRS = Pattern.compile("M  ...[ \\d]{2}\\d( [ \\d-]{2}\\d)*+");
  private static final Pattern LOOSE_PAIRS =
      Pattern.compile("M\\s+(CHG|ISO|RAD|RGP)((?:\\s++[+-]?\\d{1,3}+)++)");
  private static final Pattern LOOSE_NUMBERS =
      Pattern.compile("\\s*+\\d{1,3}(\\s++\\d{1,3}+){2,}+");
  private static final Pattern LOOSE_ATOM =
      Pattern.compile(
          ("\\s*+" + NUMBER).repeat(3) + "\\s++([^\\s\\d.,]\\S*+)((?:\\s++-?\\d{1,3}+)*+)");

  /** An atom's line in its columns, and its symbol, for which the line may have no room. */
  record AtomLine(String text, String symbol) {
    boolean statesValence() {
      return text.length() >= 51 && !text.substring(48, 51).replace('0', ' ').isBlank();
    }
  }

  private V2000Columns() {}

  static String counts(String line) {
    if (COUNTS.matcher(line).matches()) {
      return line;
    }
    List<String> values = words(line);
    return values.size() > 2 && values.get(0).length() <= 3
        ? inColumns(values.subList(0, 2), 3)
        : line;
  }

  /** Returns null if the line is not an atom's. */
  static @Nullable AtomLine atom(String line) {
    if (isInColumns(line)) {
      return new AtomLine(line, symbol(line));
    }
    Matcher atom = LOOSE_ATOM.matcher(line);
    if (!atom.matches()) {
      return MolblockCleaner.isAtomLine(line) ? new AtomLine(line, symbol(line)) : null;
    }
    StringBuilder text = new StringBuilder();
    for (int axis = 1; axis <= 3; axis++) {
      double value = Double.parseDouble(atom.group(axis).replace(',', '.'));
      text.append(String.format(Locale.ROOT, "%10.4f", value));
    }
    String symbol = atom.group(4);
    text.append(" %-3s".formatted(symbol.length() > 3 ? "*" : symbol));
    // The first field has two columns, and the others three.
    String fields = inColumns(words(atom.group(5)), 3);
    return new AtomLine(text + fields.substring(Math.min(1, fields.length())), symbol);
  }

  /** Takes a line after the atoms. */
  static String bondOrProperty(String line) {
    if (line.startsWith("M")) {
      Matcher loose = LOOSE_PAIRS.matcher(line);
      if (!loose.matches() || PAIRS.matcher(line).matches()) {
        return line;
      }
      return "M  " + loose.group(1) + inColumns(words(loose.group(2)), 4).substring(1);
    }
    return BOND.matcher(line).matches() || !LOOSE_NUMBERS.matcher(line).matches()
        ? line
        : inColumns(words(line), 3);
  }

  private static boolean isInColumns(String line) {
    return line.length() > 31
        && isPoint(line.charAt(5))
        && isPoint(line.charAt(15))
        && isPoint(line.charAt(25))
        && line.charAt(30) == ' '
        && !symbol(line).isEmpty()
        && symbol(line).indexOf(' ') < 0
        && (line.length() <= 34 || " +-".indexOf(line.charAt(34)) >= 0)
        && (line.length() <= 36 || line.charAt(36) == ' ');
  }

  private static boolean isPoint(char character) {
    return character == '.' || character == ',';
  }

  private static String symbol(String line) {
    return line.substring(31, Math.min(34, line.length())).strip();
  }

  private static List<String> words(String text) {
    return text.isBlank() ? List.of() : List.of(text.strip().split("\\s+", -1));
  }

  private static String inColumns(List<String> values, int width) {
    StringBuilder text = new StringBuilder();
    for (String value : values) {
      String digits = value.replace("+", "");
      text.append(" ".repeat(Math.max(0, width - digits.length()))).append(digits);
    }
    return text.toString();
  }
}
