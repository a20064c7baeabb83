package org.struclus.files.numbers;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;

/** What the values of one column say about how its numbers are written. */
final class ColumnEvidence {
  /** The decimal sign of a column or a table. */
  enum Sign {
    POINT,
    COMMA,
    BOTH,
    UNKNOWN;

    Sign and(Sign other) {
      return this == UNKNOWN ? other : other == UNKNOWN || other == this ? this : BOTH;
    }
  }

  // One value in so many is a slip of the hand, and says nothing about the others.
  private static final int SLIP = 10;
  private static final int MANY_WORDS = 20;
  private static final Pattern LOGARITHM =
      Pattern.compile(
          "(.*[^A-Za-z])?(p([IEGLCA][CDI]\\d\\d|K[abdiABDI]|H|ChEMBL)|(?i:p(ic50|ec50|chembl)|[a-z]?log ?([pds]|10|bb)?))([^A-Za-z].*)?");
  private static final Pattern LIST = Pattern.compile("\\d++(?:[, ]++\\d++)++");
  private static final Pattern PAIR = Pattern.compile("[1-9]\\d*,[1-9]\\d*");
  private static final Pattern THREES = Pattern.compile("\\d{3}(?:[, .]\\d{3}){2,}");
  private static final Pattern NOT_MEASURED =
      Pattern.compile("(?i)n[./ ]*[adt]\\.?|nan|null|none|[-–—?]+|#n/a|inactive|not? .*");

  private final boolean logarithm;
  private final Set<Integer> differentWords = new HashSet<>();
  private long words;
  private long lists;
  private long numbers;
  private long threes;
  private long pairs;
  private long points;
  private long commas;
  private long ambiguousPoints;
  private long ambiguousCommas;
  private long endingInZero;
  private long belowThousand;
  private long hundreds;
  private boolean news;

  ColumnEvidence(String name) {
    logarithm = LOGARITHM.matcher(name).matches();
  }

  void addInteger(long value) {
    numbers = count(numbers);
    long size = Math.abs(value);
    belowThousand = size < 1_000 ? count(belowThousand) : belowThousand;
    // 100 is the end of a scale, and typed without decimals in any column.
    hundreds = size > 100 && size < 1_000 ? count(hundreds) : hundreds;
  }

  /** Counts a workbook's number, which does not show the decimal sign that its author typed. */
  void addStoredNumber() {
    numbers = count(numbers);
  }

  void addDecimalPoint() {
    numbers = count(numbers);
    points = count(points);
  }

  void add(String text, WrittenNumber number) {
    numbers = count(numbers);
    if (number.isAmbiguous()) {
      ambiguousPoints = text.contains(".") ? count(ambiguousPoints) : ambiguousPoints;
      ambiguousCommas = text.contains(",") ? count(ambiguousCommas) : ambiguousCommas;
      endingInZero = text.endsWith("0") ? count(endingInZero) : endingInZero;
    } else if (THREES.matcher(text).matches()) {
      threes = count(threes);
    } else if (number.byComma() == null) {
      points = count(points);
    } else if (number.byPoint() == null) {
      commas = count(commas);
      pairs += PAIR.matcher(text).matches() ? 1 : 0;
    }
  }

  void addText(String text) {
    if (Character.isDigit(text.charAt(0)) && LIST.matcher(text).matches()) {
      lists = count(lists);
    } else if (differentWords.size() == MANY_WORDS || !NOT_MEASURED.matcher(text).matches()) {
      words = count(words);
      if (differentWords.size() < MANY_WORDS) {
        differentWords.add(text.hashCode());
      }
    }
  }

  /** Tells whether a count has doubled since the last call, so that judging again is worth it. */
  boolean takeNews() {
    boolean taken = news;
    news = false;
    return taken;
  }

  /** Tells a column in which 1,2 or 100,200,300 may well be a list or a name. */
  boolean isText() {
    long different = differentWords.size() < MANY_WORDS ? differentWords.size() : words;
    // Beside 0,5 or 1,05, a rare 1,2,3 is a slip. Beside 1,2 alone, it shows what they all are.
    boolean listed =
        lists > 0 && (SLIP * lists >= commas + points || (points == 0 && pairs == commas));
    return different > numbers || listed || threes == numbers;
  }

  /** Returns the sign that the column shows by itself. */
  Sign ownSign() {
    if (points + commas > 0) {
      return points >= SLIP * commas
          ? Sign.POINT
          : commas >= SLIP * points ? Sign.COMMA : Sign.BOTH;
    }
    // No logarithm reaches a thousand.
    return (logarithm && ambiguousPoints > 0 ? Sign.POINT : Sign.UNKNOWN)
        .and(logarithm && ambiguousCommas > 0 ? Sign.COMMA : Sign.UNKNOWN);
  }

  /**
   * Returns the sign by which 1.250 and 1,250 are read here. They stay text unless it is one.
   *
   * @param table the sign of all columns together
   * @param semicolons what a spreadsheet puts between values where the comma is the decimal sign
   */
  Sign sign(Sign table, boolean semicolons) {
    Sign own = ownSign();
    if (own != Sign.UNKNOWN) {
      return own;
    } else if (table == Sign.COMMA) {
      // A program may have added 342.391 to a table that was typed with commas.
      return ambiguousPoints == 0 || belowThousand > 0 ? Sign.COMMA : Sign.UNKNOWN;
    } else if (table == Sign.POINT && ambiguousCommas > 0) {
      return !semicolons || belowThousand > 0 ? Sign.POINT : Sign.UNKNOWN;
    } else if (table == Sign.POINT) {
      return Sign.POINT;
    }
    // Whoever writes the zero of 1.250 as a decimal would write 850.000, and not 850.
    boolean thousands = hundreds > 0 && (endingInZero > 0 || semicolons || table == Sign.BOTH);
    // Between semicolons, nothing but round values such as 1.250 and 12.500 is no better evidence.
    boolean round = semicolons && endingInZero == ambiguousPoints;
    return ambiguousCommas > 0 || thousands || round ? Sign.UNKNOWN : Sign.POINT;
  }

  private long count(long before) {
    news |= Long.bitCount(before + 1) == 1;
    return before + 1;
  }
}
