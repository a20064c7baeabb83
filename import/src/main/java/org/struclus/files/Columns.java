package org.struclus.files;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.struclus.chemistry.Smiles;
import org.struclus.chemistry.StructureException;
import org.struclus.files.Lines.Line;

/**
 * The layout of a SMILES file, found from its first lines. Positions count from 0; -1 is none.
 *
 * @param headerLine the number of the header line, or 0. Records start after it
 * @param header the names of the columns, or none
 * @param tabs whether the header is separated by tabs, so that a space never separates
 */
record Columns(long headerLine, List<String> header, boolean tabs, int smiles, int id, int name) {
  private static final Pattern SMILES_NAME =
      Pattern.compile("(?i)([a-z]+[ _-]?)?smiles([ _-]?(string|\\(.*\\)))?|smi|structure");
  // From the best to the worst source of an id.
  private static final List<Pattern> ID_NAMES =
      List.of(
          Pattern.compile("(?i)id|identifier"),
          Pattern.compile("(?i)(mol(ecule)?|compound|cmpd|cpd|chembl|zinc|catalog)[ _-]?id|cid"),
          Pattern.compile("(?i)(mol(ecule)?|compound)[ _-].*[ _-]id|idnumber"),
          Pattern.compile("(?i)((mol(ecule)?|compound|drug)[ _-]?)?name|title"));
  private static final Pattern NAME = ID_NAMES.get(ID_NAMES.size() - 1);
  private static final int SEARCHED_COLUMNS = 20;

  static Columns find(List<Line> head, ReadOptions options) throws UnreadableFileException {
    List<List<String>> rows =
        head.stream().filter(line -> !line.isComment()).map(Columns::cells).toList();
    int found = mostSmiles(rows);
    Line headerLine = header(head, options, found);
    if (found < 0 && headerLine == null) {
      refuseOtherSeparators(head);
    }
    List<String> header = headerLine == null ? List.of() : cells(headerLine);
    int smiles =
        options.smilesColumn() != null
            ? chosen("smilesColumn", options.smilesColumn(), header, rows)
            : smilesColumn(header, found);
    int id =
        options.idColumn() != null
            ? chosen("idColumn", options.idColumn(), header, rows)
            : idColumn(header, smiles);
    return new Columns(
        headerLine == null ? 0 : headerLine.number(),
        header,
        headerLine != null && headerLine.text().strip().contains("\t"),
        smiles,
        id,
        position(header, NAME));
  }

  /** Returns a column's name in the header, or one made from its position. */
  String nameOf(int column) {
    return column < header.size() && !header.get(column).isEmpty()
        ? header.get(column)
        : "column" + (column + 1);
  }

  // The last line before the first molecule that names a column. Any above it are a title.
  private static @Nullable Line header(List<Line> head, ReadOptions options, int smiles) {
    Line header = null;
    for (Line line : head) {
      List<String> cells = cells(line);
      if (!line.isComment() && smiles >= 0 && hasSmiles(cells, smiles)) {
        break;
      }
      // "#SMILES Name" is a header, and "# SMILES from the vendor" is not.
      boolean prose = line.isComment() && !line.text().matches("#\\S.*|.*\\t.*");
      if (!prose && namesColumns(line, options, smiles)) {
        header = line;
      }
    }
    return header;
  }

  private static boolean namesColumns(Line line, ReadOptions options, int smiles) {
    List<String> cells = cells(line);
    int named = position(cells, SMILES_NAME);
    boolean cleanCut = cells.size() <= 2 || line.text().contains("\t");
    return (named >= 0 && (cleanCut || named == Math.max(smiles, 0)))
        || (cleanCut && position(cells, ID_NAMES.get(0)) >= 0)
        || (cleanCut && position(cells, NAME) >= 0)
        || cells.stream().anyMatch(cell -> isName(cell, options.smilesColumn()))
        || cells.stream().anyMatch(cell -> isName(cell, options.idColumn()));
  }

  private static boolean isName(String cell, @Nullable String option) {
    return cell.equalsIgnoreCase(option) && !isPosition(cell);
  }

  private static int smilesColumn(List<String> header, int found) {
    int named = position(header, SMILES_NAME);
    return named >= 0 ? named : Math.max(found, 0);
  }

  private static int idColumn(List<String> header, int smiles) {
    if (header.isEmpty()) {
      return smiles == 0 ? 1 : 0;
    }
    return ID_NAMES.stream()
        .mapToInt(name -> position(header, name))
        .filter(column -> column >= 0)
        .findFirst()
        .orElse(-1);
  }

  private static int chosen(String key, String column, List<String> header, List<List<String>> rows)
      throws UnreadableFileException {
    int named = position(header, Pattern.compile("(?iu)" + Pattern.quote(column)));
    int width = rows.stream().mapToInt(List::size).max().orElse(0);
    if (named >= 0) {
      return named;
    } else if (isPosition(column) && Integer.parseInt(column) <= width) {
      return Integer.parseInt(column) - 1;
    }
    throw new UnreadableFileException(
        "it has no column '%s', which `%s` names. %s"
            .formatted(
                column,
                key,
                header.isEmpty()
                    ? "It has no header; give a position from 1 to " + width
                    : "Its columns are: " + String.join(", ", header)));
  }

  // The first of the columns that hold the most SMILES.
  private static int mostSmiles(List<List<String>> rows) {
    int best = -1;
    long most = 0;
    for (int column = 0; column < SEARCHED_COLUMNS && 2 * most <= rows.size(); column++) {
      int candidate = column;
      long count = rows.stream().filter(cells -> hasSmiles(cells, candidate)).count();
      if (count > most) {
        best = column;
        most = count;
      }
    }
    return best;
  }

  private static void refuseOtherSeparators(List<Line> head) throws UnreadableFileException {
    for (Line line : head) {
      List<String> cells = List.of(line.text().replace("\"", "").split("[,;|]", SEARCHED_COLUMNS));
      if (cells.size() > 1 && IntStream.range(0, cells.size()).anyMatch(i -> hasSmiles(cells, i))) {
        throw new UnreadableFileException(
            "line "
                + line.number()
                + " is separated by commas, semicolons or bars; save the file with tabs");
      }
    }
  }

  private static boolean hasSmiles(List<String> cells, int column) {
    // CDK reads "ID" as iodine and deuterium.
    if (column >= cells.size() || cells.get(column).equals("ID")) {
      return false;
    }
    try {
      Smiles.parse(cells.get(column));
      return true;
    } catch (StructureException e) {
      return false;
    }
  }

  private static List<String> cells(Line line) {
    return Cells.of(line.text().replaceFirst("^#", ""), false);
  }

  private static boolean isPosition(String column) {
    return column.matches("[1-9]\\d{0,5}");
  }

  private static int position(List<String> names, Pattern name) {
    return IntStream.range(0, names.size())
        .filter(column -> name.matcher(names.get(column)).matches())
        .findFirst()
        .orElse(-1);
  }
}
