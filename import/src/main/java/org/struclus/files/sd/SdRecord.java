package org.struclus.files.sd;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.struclus.chemistry.Molblock;
import org.struclus.files.FieldValues;
import org.struclus.files.table.Separator;
import org.struclus.files.text.Lines;
import org.struclus.files.text.Lines.Line;

/**
 * One record of an SD file, cut into its parts. Its molblock is not parsed here.
 *
 * @param line where it starts
 * @param fault why it cannot be read, or null
 */
record SdRecord(
    long line, String title, String molblock, Map<String, String> fields, @Nullable String fault) {
  static final int MAX_LENGTH = 10_000_000;
  static final int MAX_LINES = 100_000;

  private static final int HEADER_LINES = 3;
  // Within a value, ">10000" is more of the value.
  private static final Pattern FIELD = Pattern.compile(">(\\s[^<]*+)?<.+>[^>]*");
  private static final Pattern PROGRAM =
      Pattern.compile("  \\S.*|.*\\d{10}[23]D.*|\\s+\\S+\\s+[23]D");

  /** Returns the next record, or null at the end. */
  static @Nullable SdRecord read(Lines lines) throws IOException {
    while (lines.hasMore()) {
      SdRecord record = cut(lines);
      if (record != null) {
        lines.foundRecord();
        return record;
      }
    }
    return null;
  }

  int length() {
    return molblock.length()
        + fields.values().stream().mapToInt(value -> value.length() + 50).sum();
  }

  /**
   * Reads up to the next delimiter, and returns null if only blanks and comments come before it.
   */
  private static @Nullable SdRecord cut(Lines lines) throws IOException {
    List<Line> taken = new ArrayList<>();
    long length = 0;
    int endOfData = -1;
    boolean inField = false;
    for (Line line; (line = lines.nextOrBlank()) != null && !isDelimiter(line); ) {
      String text = line.text();
      taken.add(line);
      length += text.length() + 1;
      if (length > MAX_LENGTH || taken.size() > MAX_LINES) {
        return tooLong(taken.get(0).number(), lines);
      }
      if (!inField && Molblock.isCountsLine(text)) {
        if (endOfData >= 0) {
          // Joined MOL files, or a record that was cut short: the next one has begun.
          List<Line> next =
              taken.subList(Math.max(endOfData, taken.size() - 1 - HEADER_LINES), taken.size());
          lines.unread(next);
          next.clear();
          break;
        }
        endOfData = taken.size();
      }
      inField = !text.isBlank() && (inField || (endOfData >= 0 && text.startsWith(">")));
      if (inField || text.startsWith("M  END")) {
        endOfData = taken.size();
      }
    }
    return taken.stream().allMatch(line -> line.text().isBlank() || line.isComment())
        ? null
        : of(taken);
  }

  private static SdRecord tooLong(long start, Lines lines) throws IOException {
    Line line = lines.next();
    while (line != null && !isDelimiter(line)) {
      line = lines.next();
    }
    return failed(
        start, "it is longer than %d characters or %d lines".formatted(MAX_LENGTH, MAX_LINES));
  }

  private static SdRecord of(List<Line> taken) {
    List<String> lines = taken.stream().map(line -> line.text().stripTrailing()).toList();
    int counts = Molblock.countsLine(lines);
    long start = taken.get(Math.max(0, counts - HEADER_LINES)).number();
    if (counts < 0) {
      return failed(start, "it has no counts line, which ends in V2000 or V3000");
    }
    int end = Molblock.endLine(lines, counts);
    if (end < counts) {
      return failed(start, "it lacks the line 'M  END', so it may be cut short");
    }
    Map<String, String> fields = fields(lines.subList(end + 1, lines.size()));
    if (fields.size() > Separator.MAX_COLUMNS) {
      return failed(start, "it has more than " + Separator.MAX_COLUMNS + " fields");
    }
    String molblock = "\n\n\n" + String.join("\n", lines.subList(counts, end + 1)) + "\n";
    return new SdRecord(start, title(lines.subList(0, counts)), molblock, fields, null);
  }

  // The first of three header lines, unless blank lines were lost or added.
  private static String title(List<String> header) {
    if (header.size() >= HEADER_LINES) {
      String title = header.get(header.size() - HEADER_LINES);
      if (!title.isEmpty() && !isProgram(title, header.get(header.size() - 2))) {
        return title.strip();
      }
    }
    String first =
        header.stream()
            .filter(line -> !line.isEmpty() && !line.startsWith("#"))
            .findFirst()
            .orElse("");
    boolean usual = header.size() == HEADER_LINES && header.get(0).isEmpty();
    return usual || PROGRAM.matcher(first).matches() ? "" : first.strip();
  }

  private static boolean isProgram(String line, String next) {
    return next.isEmpty() && line.matches(".*(\\d{10}| )[23]D.*") && line.startsWith(" ");
  }

  private static Map<String, String> fields(List<String> lines) {
    Map<String, String> fields = new LinkedHashMap<>();
    String name = null;
    StringBuilder value = new StringBuilder();
    boolean inValue = false;
    for (String line : lines) {
      if (line.startsWith(">")
          && (FIELD.matcher(line).matches() || (!inValue && line.startsWith("> ")))) {
        add(fields, name, value);
        int open = line.indexOf('<');
        int close = line.lastIndexOf('>');
        name =
            (open >= 0 && close > open ? line.substring(open + 1, close) : line.substring(1))
                .strip();
        value.setLength(0);
        inValue = true;
      } else if (inValue || !line.startsWith("#")) {
        // A blank line should end a value, but some have paragraphs.
        value.append(line).append('\n');
        inValue &= !line.isEmpty();
      }
    }
    add(fields, name, value);
    return fields;
  }

  private static void add(Map<String, String> fields, @Nullable String name, StringBuilder value) {
    String text = value.toString().strip();
    if (name != null && !text.isEmpty() && fields.size() <= Separator.MAX_COLUMNS) {
      FieldValues.add(fields, name, text);
    }
  }

  private static boolean isDelimiter(Line line) {
    return line.text().contains("$$$$") && line.text().strip().equals("$$$$");
  }

  private static SdRecord failed(long line, String reason) {
    return new SdRecord(line, "", "", Map.of(), reason);
  }
}
