package org.struclus.files.table;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.struclus.files.UnreadableFileException;

/**
 * Finds the column that holds a table's molecules, or asks for it. Being valid SMILES is not
 * enough: so are a scaffold, a solvent, and the N of a column of Y and N.
 */
final class StructureColumn {
  // POS, CNS and Br are words, though they parse.
  private static final Pattern MORE_THAN_A_WORD = Pattern.compile("(?s)(?=...).*(CC|[^A-Za-z*]).*");
  private static final int LONGEST_CODE = 6;
  private static final Pattern HINT = Pattern.compile("(?i).*(smi|struct|mol|ctab).*|");

  private final TableHead sample;
  private final List<String> names;
  private final List<TableRow> data;
  private final int id;
  private final List<Integer> inchi;

  StructureColumn(TableHead sample, List<String> names, List<TableRow> data, int id) {
    this.sample = sample;
    this.names = names;
    this.data = data;
    this.id = id;
    inchi =
        IntStream.range(0, sample.width())
            .filter(i -> data.stream().anyMatch(row -> row.cell(i).startsWith("InChI=")))
            .boxed()
            .toList();
  }

  int find() throws UnreadableFileException {
    List<Integer> candidates = columns(this::isCandidate);
    List<Integer> whole = only(candidates, i -> !is(i, ColumnNames.RELATED));
    List<Integer> named = only(whole, i -> is(i, ColumnNames.SMILES) && !holdsMolblocks(i));
    int plain = ColumnNames.first(names, ColumnNames.PLAIN_SMILES);
    if (plain >= 0
        && (candidates.contains(plain)
            || (named.isEmpty() && only(whole, this::holdsMolblocks).isEmpty()))) {
      return plain;
    } else if (candidates.isEmpty()) {
      return withoutCandidates();
    } else if (whole.isEmpty()) {
      // Only a table that has nothing else is one of fragments or scaffolds.
      List<Integer> others = columns(i -> holdsInchi(i) || (isNamed(i) && sample.weight(i) > 0));
      return unrivalled(unrivalled(candidates.get(0), candidates), others);
    }
    List<Integer> isomeric = only(named, i -> is(i, ColumnNames.ISOMERIC_SMILES));
    if (named.size() == 2
        && isomeric.size() == 1
        && only(named, i -> is(i, ColumnNames.FLAT_SMILES)).size() == 1) {
      // PubChem gives both, and they differ only in stereo and isotopes.
      return isomeric.get(0);
    } else if (!named.isEmpty()) {
      // "Ring SMILES" may be anything, and does not outrank "Molecule".
      boolean sure = is(named.get(0), ColumnNames.WHOLE_SMILES);
      return unrivalled(
          named.get(0),
          only(
              whole, i -> named.contains(i) || (!sure && (isNamed(i) || rivals(i, named.get(0))))));
    }
    List<Integer> smiles = only(whole, i -> !holdsMolblocks(i));
    int best = heaviest(only(smiles, this::isNamed).isEmpty() ? whole : smiles);
    if (!names.isEmpty() && !isNamed(best) && !is(best, HINT) && !holdsMolblocks(best)) {
      unrivalled(best, inchi);
    }
    return unrivalled(
        best,
        isNamed(best) || holdsMolblocks(best)
            ? only(holdsMolblocks(best) ? whole : smiles, i -> isNamed(i) || rivals(i, best))
            : only(candidates, i -> isNamed(i) || rivals(i, best)));
  }

  private boolean isCandidate(int column) {
    if (sample.weight(column) == 0) {
      return false;
    } else if (is(column, ColumnNames.SMILES) && is(column, ColumnNames.WHOLE_SMILES)) {
      return true;
    }
    long filled = data.stream().filter(row -> !row.cell(column).isEmpty()).count();
    boolean mostly = 2L * sample.count(column) >= filled;
    List<String> valid = sample.structures(column);
    if (valid.stream().noneMatch(MORE_THAN_A_WORD.asMatchPredicate())) {
      // "has SMILES" and "Drug" may stand above Y and N.
      return mostly
          && isNamed(column)
          && inchi.isEmpty()
          && data.stream().noneMatch(row -> row.cell(column).equalsIgnoreCase("Y"));
    }
    return mostly
        || is(column, ColumnNames.SMILES)
        || valid.stream().anyMatch(cell -> cell.length() > LONGEST_CODE);
  }

  private int withoutCandidates() throws UnreadableFileException {
    int named =
        ColumnNames.all(names, ColumnNames.SMILES)
            .filter(i -> sample.weight(i) == 0)
            .findFirst()
            .orElse(-1);
    int heaviest = sample.heaviest(id);
    boolean flags =
        heaviest > 0 && data.size() > 1 && sample.weight(heaviest) == sample.count(heaviest);
    if (named >= 0) {
      return named;
    } else if (names.isEmpty() && inchi.isEmpty() && !flags) {
      return Math.max(heaviest, 0);
    }
    throw new UnreadableFileException(
        "no column holds SMILES or molblocks in the first lines; "
            + (inchi.isEmpty()
                ? ""
                : "column %s holds InChI, which is not read, so add SMILES or "
                    .formatted(label(inchi.get(0))))
            + "name one with `smilesColumn`"
            + (names.isEmpty() ? "" : ". Its columns are: " + TableLayout.listed(names)));
  }

  private int unrivalled(int best, List<Integer> rivals) throws UnreadableFileException {
    for (int rival : rivals) {
      if (data.stream().anyMatch(row -> !row.cell(rival).equals(row.cell(best)))) {
        throw new UnreadableFileException(
            "the columns %s and %s both hold %s; choose one with `smilesColumn`%s"
                .formatted(
                    label(Math.min(best, rival)),
                    label(Math.max(best, rival)),
                    holdsInchi(rival) || holdsMolblocks(rival) || holdsMolblocks(best)
                        ? "structures"
                        : "SMILES",
                    holdsInchi(rival) ? ", but InChI is not read" : ""));
      }
    }
    return best;
  }

  // A column that is seldom filled, or has far smaller structures, is a remark on the molecule.
  private boolean rivals(int column, int best) {
    return 2 * sample.count(column) >= sample.count(best)
        && (holdsMolblocks(best) || 8 * sample.weight(column) >= sample.weight(best));
  }

  private boolean isNamed(int column) {
    return is(column, ColumnNames.SMILES) || is(column, ColumnNames.STRUCTURE);
  }

  private boolean holdsMolblocks(int column) {
    return sample.structures(column).stream().anyMatch(TableRow::isMolblock);
  }

  private boolean holdsInchi(int column) {
    return inchi.contains(column);
  }

  private boolean is(int column, Pattern name) {
    return column < names.size() && name.matcher(names.get(column)).matches();
  }

  private int heaviest(List<Integer> columns) {
    return columns.stream()
        .reduce((best, next) -> sample.weight(next) > sample.weight(best) ? next : best)
        .orElseThrow();
  }

  private List<Integer> columns(IntPredicate test) {
    return IntStream.range(0, sample.width()).filter(i -> i != id).filter(test).boxed().toList();
  }

  private static List<Integer> only(List<Integer> columns, IntPredicate test) {
    return columns.stream().filter(test::test).toList();
  }

  private String label(int column) {
    return column < names.size() && !names.get(column).isEmpty()
        ? "'" + TableLayout.listed(List.of(names.get(column))) + "'"
        : Integer.toString(column + 1);
  }
}
