package org.struclus.files;

import java.util.List;
import java.util.regex.Pattern;

/** Tells a file's format from its first lines. The name is no guide: much is called .txt. */
final class Detection {
  private static final Pattern GSPAN_START = Pattern.compile("(?i)\\s*t\\s+#.*");
  private static final Pattern MOLFILE_COUNTS = Pattern.compile("[ \\d]{6,}V[23]000\\s*");

  private Detection() {}

  static Format format(List<Lines.Line> head) throws UnreadableFileException {
    if (anyMatches(head, MOLFILE_COUNTS)) {
      throw new UnreadableFileException(
          "it is an SD or MOL file, and only SMILES files and gSpan text can be read");
    }
    return anyMatches(head, GSPAN_START) ? Format.GSPAN : Format.SMILES;
  }

  private static boolean anyMatches(List<Lines.Line> head, Pattern pattern) {
    return head.stream().anyMatch(line -> pattern.matcher(line.text()).matches());
  }
}
