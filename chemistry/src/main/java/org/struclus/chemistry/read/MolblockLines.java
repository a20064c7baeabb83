package org.struclus.chemistry.read;

import static org.struclus.chemistry.Molblock.invalid;

import java.util.List;
import java.util.regex.Pattern;

/**
 * A molblock without its header.
 *
 * @param body the lines between the counts line and the end
 */
public record MolblockLines(String counts, List<String> body) {
  private static final int MAX_LENGTH = 10_000_000;
  private static final Pattern END = Pattern.compile("M\\s+END");

  static MolblockLines of(String molblock) {
    if (molblock.length() > MAX_LENGTH) {
      throw invalid("it is longer than " + MAX_LENGTH + " characters");
    }
    List<String> lines = molblock.lines().map(String::stripTrailing).toList();
    int counts = MolblockCleaner.countsLine(lines);
    if (counts < 0) {
      throw invalid("it has no counts line, which ends in V2000 or V3000");
    }
    int end = endLine(lines, counts);
    if (end < 0) {
      throw invalid("it lacks the line 'M  END', so it may be cut short");
    }
    return new MolblockLines(lines.get(counts), lines.subList(counts + 1, end));
  }

  /** Returns the position of the first {@code M END} from a position on, or -1. */
  public static int endLine(List<String> lines, int from) {
    for (int i = from; i < lines.size(); i++) {
      if (lines.get(i).endsWith("END") && END.matcher(lines.get(i)).matches()) {
        return i;
      }
    }
    return -1;
  }

  boolean isV3000() {
    return counts.endsWith("3000");
  }
}
