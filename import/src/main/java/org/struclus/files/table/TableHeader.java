package org.struclus.files.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.struclus.files.FieldValues;
import org.struclus.files.ReadOptions;

/**
 * The row that names a table's columns. Rows above it are a title.
 *
 * <p>A row is taken for the header only on evidence. Without any it is a bad record, and reported.
 *
 * @param row its position in the sample, or -1 if there is none
 */
record TableHeader(int row, List<String> names) {
  // What stands in a bad record in the place of its SMILES.
  private static final String NO_SMILES =
      "(?i)(no[ _-]|.*(not|bad|invalid|missing|broken|wrong)).*";

  static TableHeader find(TableHead sample, ReadOptions options) {
    int smiles = sample.heaviest(-1);
    int first = firstMolecule(sample, smiles);
    List<TableRow> data = sample.rows().subList(first, sample.rows().size());
    List<Predicate<List<String>>> evidence =
        List.of(
            names -> ColumnNames.all(names, ColumnNames.PLAIN_SMILES).anyMatch(i -> i == smiles),
            names -> names.stream().anyMatch(name -> isGiven(name, options.smilesColumn())),
            names -> names.stream().anyMatch(name -> isGiven(name, options.idColumn())),
            names -> ColumnNames.first(names, ColumnNames.PLAIN_SMILES) >= 0,
            names ->
                ColumnNames.all(names, ColumnNames.SMILES)
                    .anyMatch(i -> !names.get(i).matches(NO_SMILES)),
            names -> ColumnNames.id(names) >= 0 || ColumnNames.first(names, ColumnNames.NAME) >= 0,
            names -> ColumnNames.all(names, ColumnNames.STRUCTURE).anyMatch(i -> i == smiles),
            names -> ColumnNames.first(names, ColumnNames.INCHI) >= 0,
            names -> namesStructures(sample, names, smiles),
            names -> namesNumbers(names, smiles, data));
    for (Predicate<List<String>> test : evidence) {
      for (int i = 0; i < first; i++) {
        // The nearest to the first molecule; without one, the rows below are bad records.
        int row = data.isEmpty() ? i : first - 1 - i;
        List<String> names = names(sample.rows().get(row), sample.separator(), data);
        if (test.test(names)) {
          return new TableHeader(row, names);
        }
      }
    }
    return new TableHeader(-1, List.of());
  }

  /** Returns a row's cells as names, or none if it is prose. */
  private static List<String> names(TableRow row, Separator separator, List<TableRow> data) {
    String text = row.line().text().strip();
    boolean cut = separator.occursIn(text);
    // "#SMILES Name" is a header, and "# SMILES from the vendor" is not.
    boolean comment =
        row.isComment() && (!(cut || text.matches("#\\S.*")) || row.width() < width(data) - 1);
    boolean sentence =
        !data.isEmpty()
            && (separator.isBlank()
                ? !cut && row.width() > Math.max(2, width(data))
                : row.width() == 1 && width(data) > 1);
    if (comment || sentence || row.cells().isEmpty()) {
      return List.of();
    }
    List<String> names = new ArrayList<>(row.cells());
    names.set(0, names.get(0).replaceFirst("^#\\s*", ""));
    return names;
  }

  private static int firstMolecule(TableHead sample, int smiles) {
    List<TableRow> rows = sample.rows();
    List<Integer> molecules =
        IntStream.range(0, rows.size())
            .filter(row -> sample.hasSmiles(row, smiles))
            .boxed()
            .toList();
    // A title such as "Series C" is not cut as the table is.
    int firstCut =
        molecules.stream()
            .filter(row -> sample.separator().occursIn(rows.get(row).line().text()))
            .findFirst()
            .orElse(0);
    if (firstCut > 0 && isNamed(rows.get(firstCut - 1), smiles)) {
      return firstCut;
    }
    return molecules.isEmpty() ? rows.size() : molecules.get(0);
  }

  private static boolean isNamed(TableRow row, int smiles) {
    return ColumnNames.SMILES.matcher(row.cell(smiles)).matches();
  }

  // "Molecule" beside "Scaffold", or one place to the left where the rows have names.
  private static boolean namesStructures(TableHead sample, List<String> names, int smiles) {
    return smiles > 0
        && ColumnNames.all(names, ColumnNames.STRUCTURE)
            .anyMatch(i -> sample.weight(i) > 0 || (i + 1 == names.size() && i + 1 == smiles));
  }

  // Words above a column of numbers, and no number among them.
  private static boolean namesNumbers(List<String> names, int smiles, List<TableRow> data) {
    List<TableRow> rows = data.stream().filter(row -> !row.isComment() && row.width() > 0).toList();
    return smiles >= 0
        && smiles < names.size()
        && names.get(smiles).matches("\\p{L}[\\p{L} _.-]+\\d?")
        && names.stream().noneMatch(TableHeader::isNumber)
        && IntStream.range(0, names.size())
            .anyMatch(
                i ->
                    !names.get(i).isEmpty()
                        && rows.stream().allMatch(row -> isNumber(row.cell(i))));
  }

  private static boolean isNumber(String cell) {
    return FieldValues.typed(cell.replace(',', '.')) instanceof Number;
  }

  private static int width(List<TableRow> rows) {
    return rows.stream()
        .filter(row -> !row.isComment())
        .mapToInt(row -> row.cells().size())
        .max()
        .orElse(0);
  }

  private static boolean isGiven(String name, @Nullable String option) {
    return name.equalsIgnoreCase(option) && !TableLayout.isPosition(name);
  }
}
