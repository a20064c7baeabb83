package org.struclus.files.table;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.struclus.files.FieldValues;

/**
 * Tells what the values are that a row has more than its header: R's name of the row before the
 * others, further values after them, or the halves of a value that lacks its quotes.
 *
 * @param named the number of names in the header
 * @param usual whether all of the first rows are too long
 * @param numbers the columns that hold numbers in the rows that are not
 */
record LongRows(Separator separator, int named, boolean usual, List<Integer> numbers) {
  private static final Pattern BEFORE_A_COMMA = Pattern.compile("[<>~=\\s]*[-+]?\\d+");

  static LongRows of(Separator separator, int named, List<TableRow> data) {
    List<TableRow> fitting = data.stream().filter(row -> row.width() <= named).toList();
    List<Integer> numbers =
        IntStream.range(0, named)
            .filter(i -> fitting.stream().anyMatch(row -> isNumber(row.cell(i))))
            .boxed()
            .toList();
    return new LongRows(separator, named, fitting.isEmpty(), numbers);
  }

  /** Tells whether each row starts with a name of its own, for which the header has no place. */
  static boolean haveRowNames(TableHead sample, List<String> names, List<TableRow> data) {
    long longer = data.stream().filter(row -> row.cells().size() == names.size() + 1).count();
    if (names.isEmpty() || 2 * longer <= data.size()) {
      return false;
    }
    boolean numbered =
        data.stream().allMatch(row -> FieldValues.typed(row.cell(0)) instanceof Long);
    // Between spaces, the first two words may be one name.
    if (!numbered
        && data.stream()
            .map(row -> row.line().text())
            .anyMatch(text -> !sample.separator().occursIn(text) && !text.startsWith("\""))) {
      return false;
    }
    int[] named =
        IntStream.concat(
                ColumnNames.all(names, ColumnNames.SMILES),
                ColumnNames.all(names, ColumnNames.STRUCTURE))
            .toArray();
    IntPredicate holdsStructures =
        i -> 2 * sample.count(i) >= data.size() && sample.weight(i) > sample.count(i);
    long inPlace = IntStream.of(named).filter(holdsStructures).count();
    long shifted = IntStream.of(named).map(i -> i + 1).filter(holdsStructures).count();
    return shifted > inPlace || (named.length == 0 && numbered && longer == data.size());
  }

  /** Tells whether the named values of a long row stand under their names. */
  boolean onlyTrails(TableRow row) {
    if (separator.isBlank() || separator == Separator.TAB) {
      // Unlike a space or a comma, a tab is not found inside a value.
      return separator.occursIn(row.line().text()) || separator == Separator.TAB;
    } else if (separator == Separator.COMMA
        && IntStream.range(0, row.width() - 1).anyMatch(i -> mayBeOneNumber(row, i))) {
      return false;
    }
    return usual
        || (numbers.contains(named - 1) && numbers.stream().allMatch(i -> isNumber(row.cell(i))));
  }

  private static boolean mayBeOneNumber(TableRow row, int column) {
    String next = row.cell(column + 1);
    return BEFORE_A_COMMA.matcher(row.cell(column)).matches()
        && !next.isEmpty()
        && Character.isDigit(next.charAt(0));
  }

  private static boolean isNumber(String cell) {
    return FieldValues.typed(cell.replace(',', '.')) instanceof Number;
  }
}
