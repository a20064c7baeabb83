package org.struclus.files.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** The ways in which a row is cut into values. Of two that fit equally well, the earlier wins. */
public enum Separator {
  COMMA(','),
  SEMICOLON(';'),
  /** Tabs, or runs of spaces in a row that has no tab. */
  BLANKS('\t'),
  /** Likewise, but without tabs all before the last word is one value: a name before its SMILES. */
  LAST_BLANK('\t'),
  /** Likewise, but all after the first word is one value: a name after its SMILES. */
  FIRST_BLANK('\t'),
  TAB('\t'),
  BAR('|');

  public static final int MAX_COLUMNS = 10_000;

  // The extension of a CXSMILES follows a space, but belongs to the SMILES.
  static final Pattern WORD = Pattern.compile("\\S++(?: ++\\|[^|]*+\\|(?!\\S))?");
  private static final Pattern QUOTED_OR_WORD = Pattern.compile("\"[^\"]*+\"(?!\\S)|" + WORD);

  private final char character;

  Separator(char character) {
    this.character = character;
  }

  boolean isBlank() {
    return this == BLANKS || this == LAST_BLANK || this == FIRST_BLANK;
  }

  /** Tells whether the separator itself cuts this text, and not the spaces that stand in for it. */
  boolean occursIn(String text) {
    return (isBlank() ? text.stripTrailing() : text).indexOf(character) >= 0;
  }

  /** Returns a row's values, or null if its quotes do not pair up. */
  @Nullable List<String> cut(String text) {
    if (isBlank() && !occursIn(text)) {
      return words(text);
    }
    List<String> cells = text.indexOf('"') < 0 ? split(text) : unquote(text);
    if (cells != null && this == FIRST_BLANK && !cells.get(0).isEmpty()) {
      // "CCO ethanol<tab>46.07" has three values.
      List<String> first = words(cells.remove(0));
      cells.addAll(0, first);
    }
    return cells;
  }

  private List<String> split(String text) {
    String[] cells = text.split(this == BAR ? "\\|" : String.valueOf(character), MAX_COLUMNS + 1);
    Arrays.setAll(cells, i -> cells[i].strip());
    return new ArrayList<>(Arrays.asList(cells));
  }

  private @Nullable List<String> unquote(String text) {
    CSVFormat format =
        CSVFormat.RFC4180.builder().setDelimiter(character).setIgnoreSurroundingSpaces(true).get();
    try (CSVParser parser = CSVParser.parse(text, format)) {
      List<CSVRecord> rows = parser.getRecords();
      return rows.size() == 1
          ? new ArrayList<>(rows.get(0).stream().map(Separator::stripped).toList())
          : null;
    } catch (IOException | UncheckedIOException quotesDoNotPairUp) {
      // A value that merely starts with a quoted word, from a program that quotes nothing.
      List<String> cells = split(text);
      boolean paired = cells.stream().noneMatch(Separator::hasOddQuotes);
      return paired && text.indexOf('\n') < 0 ? cells : null;
    }
  }

  // After a blank header, a molblock's first spaces belong to its counts line.
  private static String stripped(String cell) {
    return TableRow.isMolblock(cell) ? cell : cell.strip();
  }

  public static boolean hasOddQuotes(String text) {
    return text.chars().filter(unit -> unit == '"').count() % 2 == 1;
  }

  private List<String> words(String text) {
    Matcher matcher = QUOTED_OR_WORD.matcher(text);
    List<MatchResult> words =
        matcher.results().limit(this == FIRST_BLANK ? 3 : MAX_COLUMNS + 1).toList();
    List<String> cells;
    if (words.size() > 2 && this != BLANKS) {
      int cut = words.get(this == FIRST_BLANK ? 1 : words.size() - 1).start();
      cells = List.of(text.substring(0, cut).strip(), text.substring(cut).strip());
    } else {
      cells = words.stream().map(MatchResult::group).toList();
    }
    return new ArrayList<>(cells.stream().map(Separator::unquoted).toList());
  }

  private static String unquoted(String cell) {
    return cell.length() > 1 && cell.startsWith("\"") && cell.endsWith("\"")
        ? cell.substring(1, cell.length() - 1).replace("\"\"", "\"").strip()
        : cell;
  }
}
