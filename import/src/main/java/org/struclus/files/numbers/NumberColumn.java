package org.struclus.files.numbers;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.struclus.files.FieldValues;
import org.struclus.files.numbers.ColumnEvidence.Sign;

/** Gives the values of one column their types, and tells the user what is in doubt. */
final class NumberColumn {
  private static final Pattern LABELS =
      Pattern.compile(
          "(?i)(.*[^a-z])?(([cs]|pm)?ids?|codes?|list|positions?|indices|locants?|refs?|references?|phone|version)");
  private static final int THOUSAND_DIGITS = 3;

  private final String name;
  private final boolean labels;
  private final ColumnEvidence evidence;
  private Sign sign = Sign.UNKNOWN;
  private boolean text;
  // The last lines whose values rest on those two, or 0.
  private long lastBySign;
  private long lastConverted;
  private boolean doubtTold;

  NumberColumn(String name) {
    this.name = name;
    labels = LABELS.matcher(name).matches();
    evidence = new ColumnEvidence(name);
  }

  ColumnEvidence evidence() {
    return evidence;
  }

  /** Takes note of a value, and returns it typed, or null if that depends on the other values. */
  @Nullable Object see(String cell) {
    Object plain = FieldValues.typed(cell);
    if (labels || cell.isEmpty()) {
      return plain;
    } else if (plain instanceof Long whole) {
      evidence.addInteger(whole);
      return plain;
    } else if (plain instanceof Double
        && cell.indexOf('.') != cell.length() - 1 - THOUSAND_DIGITS) {
      if (cell.indexOf('.') >= 0) {
        evidence.addDecimalPoint();
      }
      return plain;
    }
    WrittenNumber number = WrittenNumber.of(cell);
    if (number == null) {
      evidence.addText(cell);
      return plain;
    }
    evidence.add(cell, number);
    return !number.isAmbiguous() && cell.equals(number.qualifier() + number.byPoint())
        ? plain
        : null;
  }

  /** Decides by the evidence so far, and says so if values were given out on another decision. */
  void judge(Sign table, boolean semicolons, List<String> remarks) {
    Sign before = sign;
    sign = evidence.sign(table, semicolons);
    text = evidence.isText();
    long last = Math.max(sign != before ? lastBySign : 0, text ? lastConverted : 0);
    if (last > 0) {
      remarks.add(
          ("check '%s' up to line %d: values such as %s were stored as numbers, but later records"
                  + " put that reading in doubt. Write the column with decimal points and no"
                  + " thousands separators, and import it into a new dataset")
              .formatted(name, last, text ? "1,2" : "1.250 or 1,250"));
      lastBySign = 0;
      lastConverted = text ? 0 : lastConverted;
    }
  }

  /** Returns a value that {@link #see} left open. */
  Object value(String cell, long line, List<String> remarks) {
    WrittenNumber number = Objects.requireNonNull(WrittenNumber.of(cell));
    String reading = number.byPoint() != null ? number.byPoint() : number.byComma();
    if (number.isAmbiguous()) {
      reading = sign == Sign.POINT ? reading : sign == Sign.COMMA ? number.byComma() : null;
    }
    boolean converted = !cell.equals(number.qualifier() + reading);
    if (reading == null || (text && converted)) {
      if (!doubtTold) {
        remarks.add(doubt(cell, number));
        doubtTold = true;
      }
      return cell;
    }
    lastBySign = number.isAmbiguous() ? line : lastBySign;
    lastConverted = converted ? line : lastConverted;
    return number.value(reading);
  }

  private String doubt(String cell, WrittenNumber number) {
    String why =
        text
            ? "the column seems to hold lists or words"
            : "it may be %s or %s, and %s"
                .formatted(
                    number.byPoint(),
                    number.byComma(),
                    sign == Sign.BOTH
                        ? "the column has both decimal points and decimal commas"
                        : "neither the column nor its neighbours settle which");
    return ("'%s' and values like it in '%s' are stored as text: %s. For numbers, write them with"
            + " decimal points and no thousands separators")
        .formatted(cell, name, why);
  }
}
