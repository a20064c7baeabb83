package org.struclus.files;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts a line of a SMILES file into its values. */
final class Cells {
  // The extension of a CXSMILES follows a space, but belongs to the SMILES.
  private static final Pattern WORD = Pattern.compile("\\S+(?: \\|[^|]*+\\|(?!\\S))?");
  // No leading zero and no more digits than the type holds: 007 and a long barcode stay text.
  private static final Pattern INTEGER = Pattern.compile("0|-?[1-9]\\d{0,17}");
  private static final Pattern DECIMAL =
      Pattern.compile("-?(0|[1-9]\\d{0,17})(\\.\\d+([eE][-+]?\\d{1,2})?|[eE][-+]\\d{1,2})");

  private Cells() {}

  /** Cuts at each tab, or at runs of spaces if there is no tab between the values. */
  static List<String> of(String line, boolean tabs) {
    if (!tabs && !line.strip().contains("\t")) {
      return words(line, Integer.MAX_VALUE);
    }
    List<String> cells = new ArrayList<>();
    for (String cell : line.split("\t", -1)) {
      cells.add(unquoted(cell.strip()));
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }

  /** Cuts at runs of spaces into at most so many values, of which the last takes the rest. */
  static List<String> words(String line, int most) {
    List<String> words = new ArrayList<>();
    Matcher word = WORD.matcher(line);
    while (words.size() < most && word.find()) {
      words.add(
          unquoted(words.size() < most - 1 ? word.group() : line.substring(word.start()).strip()));
    }
    return words;
  }

  /** Returns a number as a long or a double, and anything else as it is. */
  static Object typed(String cell) {
    if (INTEGER.matcher(cell).matches()) {
      return Long.valueOf(cell);
    }
    return DECIMAL.matcher(cell).matches() ? Double.valueOf(cell) : cell;
  }

  /** Tells the first piece of a quoted value that was cut in two. */
  static boolean hasOpenQuote(String cell) {
    return cell.startsWith("\"") && cell.indexOf('"', 1) < 0;
  }

  private static String unquoted(String cell) {
    return cell.length() > 1 && cell.startsWith("\"") && cell.endsWith("\"")
        ? cell.substring(1, cell.length() - 1).replace("\"\"", "\"").strip()
        : cell;
  }
}
