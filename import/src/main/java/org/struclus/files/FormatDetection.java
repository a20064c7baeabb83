package org.struclus.files;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.struclus.chemistry.Molblock;
import org.struclus.files.table.Separator;
import org.struclus.files.text.Lines;

/** Tells a file's format from its first lines. The name is no guide: much is called .txt. */
public final class FormatDetection {
  private static final Pattern GSPAN_START = Pattern.compile("(?i)\\s*t\\s+(#.*|\\d+\\s*)");
  private static final Pattern GSPAN_VERTEX = Pattern.compile("(?i)\\s*(t\\s+#|v\\s+\\S+\\s).*");
  private static final Pattern MOLBLOCK_END = Pattern.compile("(M  END|\\$\\$\\$\\$)\\s*");

  private FormatDetection() {}

  /** Tells whether a file with these first lines is read as a table. */
  public static boolean isTable(List<Lines.Line> head, ReadOptions options) {
    Format format = options.format() != null ? options.format() : format(head);
    return format == null
        || format == Format.SMILES
        || format == Format.CSV
        || format == Format.TSV;
  }

  /** Returns the format, or null for a table, whose separator is yet to be found. */
  static @Nullable Format format(List<Lines.Line> head) {
    List<String> lines = head.stream().map(Lines.Line::text).toList();
    String first =
        lines.stream()
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .findFirst()
            .orElse("");
    int counts = Molblock.countsLine(lines);
    boolean molblock =
        counts >= 0
            && (Molblock.isCountsLine(lines.get(counts))
                || lines.stream().anyMatch(Molblock::isAtomLine));
    if (molblock ? !isInTable(first, lines.subList(0, counts)) : anyMatches(lines, MOLBLOCK_END)) {
      return Format.SDF;
    }
    return anyMatches(lines, GSPAN_START) && anyMatches(lines, GSPAN_VERTEX) ? Format.GSPAN : null;
  }

  // A table may have a column of molblocks, in quotes.
  private static boolean isInTable(String header, List<String> before) {
    return before.size() > 3
        && (header.matches(".*[,;\t].*")
            || anyMatches(before, Pattern.compile("(.*[,;\t|])?\"[^\"]*")))
        && Separator.hasOddQuotes(String.join("", before));
  }

  private static boolean anyMatches(List<String> lines, Pattern pattern) {
    return lines.stream().anyMatch(line -> pattern.matcher(line).matches());
  }
}
