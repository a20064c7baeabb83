package org.struclus.chemistry.read.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.struclus.chemistry.read.formula.Abbreviations.Abbreviation;

/**
 * Reads a label such as {@code CH2NHBoc} or {@code (EtO)2P(O)} from left to right.
 *
 * <p>A unit with one valence either fills one of the unit before it, as in NMe2, or waits for the
 * unit after it, as in Me2N. Any other unit takes all valences that are open. A reading counts only
 * if it leaves none open, and the first one wins. The search is bounded by steps.
 */
final class CondensedFormula {
  private static final int MAX_LENGTH = 200;
  private static final int MAX_STEPS = 2_000;
  private static final Set<String> TAKE_MULTIPLE_BONDS = Set.of("C", "N", "O", "S");
  private static final Pattern REPEAT = Pattern.compile("\\((C[HF]2|CH2CH2O|OCH2CH2)\\)(\\d\\d?)");
  private static final Pattern PHENYL = Pattern.compile("([234omp])-(.+?)-?(?:C6H4|Ph)");
  private static final Pattern PHENYL_FIRST = Pattern.compile("C6H4-?([^-]+)-([234omp])");
  private static final Pattern ONIUM = Pattern.compile("([^+]*?)(N|P(?![hr]))([^+]*)\\+");

  /** What was read last, which decides what may follow. */
  private enum Last {
    NOTHING,
    FAR_ENDS,
    CHAIN_ATOM,
    OTHER_CENTRE,
    WAITING
  }

  private final List<OpenFragment> after;
  private final boolean anyCase;
  private final int[] steps;

  private CondensedFormula(List<OpenFragment> after, boolean anyCase, int[] steps) {
    this.after = after;
    this.anyCase = anyCase;
    this.steps = steps;
  }

  /** Returns the ways to spell a plain label in the table's units, the likeliest first. */
  static List<String> spellings(String label) {
    if (label.length() > MAX_LENGTH) {
      return List.of();
    }
    String text =
        REPEAT.matcher(label).replaceAll(it -> it.group(1).repeat(Integer.parseInt(it.group(2))));
    Matcher phenyl = PHENYL.matcher(text);
    Matcher phenylFirst = PHENYL_FIRST.matcher(text);
    if (phenyl.matches()) {
      text = phenyl.group(2) + phenylene(phenyl.group(1));
    } else if (phenylFirst.matches()) {
      text = phenylene(phenylFirst.group(2)) + phenylFirst.group(1);
    }
    Matcher onium = ONIUM.matcher(text);
    text = onium.matches() ? onium.replaceFirst("$1$2+$3") : text;
    // At either end a dash is a charge, or else the bond.
    return Stream.of(text.replaceAll("(?<=.)-(?=.)", ""), text.replace("-", ""))
        .distinct()
        .filter(it -> it.length() <= MAX_LENGTH)
        .toList();
  }

  /**
   * Returns the atoms of a spelling, or null if it has no reading with these bonds.
   *
   * @param before the far ends of the bonds to the first unit
   * @param after those of the bonds to the last unit
   */
  static @Nullable OpenFragment read(
      String text, List<OpenFragment> before, List<OpenFragment> after, boolean anyCase) {
    return new CondensedFormula(after, anyCase, new int[] {MAX_STEPS}).start(text, before);
  }

  private @Nullable OpenFragment start(String text, List<OpenFragment> before) {
    OpenFragment ends = OpenFragment.EMPTY;
    for (OpenFragment end : before) {
      ends = ends.join(end, 0);
    }
    return text.isEmpty()
        ? null
        : rest(text, ends, before.isEmpty() ? Last.NOTHING : Last.FAR_ENDS);
  }

  private @Nullable OpenFragment rest(String text, OpenFragment read, Last last) {
    if (text.isEmpty()) {
      return last == Last.WAITING ? null : close(read);
    } else if (steps[0]-- <= 0 || (read.open().isEmpty() && last != Last.NOTHING)) {
      return null;
    }
    List<Abbreviation> units = new ArrayList<>(Abbreviations.at(text, 0, anyCase));
    units.addAll(inBrackets(text));
    for (Abbreviation unit : units) {
      String tail = text.substring(unit.name().length());
      OpenFragment whole =
          unit.fragment().open().size() == 1
              ? withSubstituents(unit.fragment(), tail, read, last)
              : withCentre(unit, tail, read, last);
      if (whole != null) {
        return whole;
      }
    }
    return null;
  }

  private @Nullable OpenFragment withSubstituents(
      OpenFragment unit, String text, OpenFragment read, Last last) {
    boolean counted = !text.isEmpty() && text.charAt(0) >= '2' && text.charAt(0) <= '4';
    int count = counted ? text.charAt(0) - '0' : 1;
    String tail = text.substring(counted ? 1 : 0);
    int open = read.open().size();
    boolean onOneAtom = open == 1 || last == Last.CHAIN_ATOM || last == Last.OTHER_CENTRE;
    OpenFragment whole = null;
    if (count <= open && onOneAtom) {
      whole =
          rest(
              tail,
              repeated(read, unit, count, 1),
              last == Last.WAITING ? Last.OTHER_CENTRE : last);
    }
    // Where the bonds are all to the left, so is each substituent's atom.
    boolean mayWait = last == Last.NOTHING || last == Last.WAITING || !after.isEmpty();
    return whole == null && mayWait
        ? rest(tail, repeated(read, unit, count, 0), Last.WAITING)
        : whole;
  }

  private @Nullable OpenFragment withCentre(
      Abbreviation unit, String tail, OpenFragment read, Last last) {
    int bonds = read.open().size();
    boolean chainAtom = TAKE_MULTIPLE_BONDS.contains(unit.name());
    boolean multiple = bonds > 1 && (last == Last.CHAIN_ATOM || last == Last.OTHER_CENTRE);
    if (bonds > unit.fragment().open().size()
        || (bonds != 1 && !unit.fragment().oneCentre())
        || (multiple && !(chainAtom && last == Last.CHAIN_ATOM && bonds <= 3))) {
      return null;
    }
    return rest(
        tail, read.join(unit.fragment(), bonds), chainAtom ? Last.CHAIN_ATOM : Last.OTHER_CENTRE);
  }

  private @Nullable OpenFragment close(OpenFragment read) {
    OpenFragment whole = read;
    for (OpenFragment end : after) {
      if (whole.open().size() < end.open().size()) {
        return null;
      }
      whole = whole.join(end, end.open().size());
    }
    return whole.open().isEmpty() ? whole : null;
  }

  /** Returns the substituent in brackets that the text starts with, if there is one. */
  private List<Abbreviation> inBrackets(String text) {
    int end = 0;
    for (int depth = 0; end < text.length() && (end == 0 || depth > 0); end++) {
      depth += text.charAt(end) == '(' ? 1 : text.charAt(end) == ')' ? -1 : 0;
    }
    if (!text.startsWith("(") || text.charAt(end - 1) != ')') {
      return List.of();
    }
    String inner = text.substring(1, end - 1);
    List<OpenFragment> bond = List.of(OpenFragment.BARE_VALENCE);
    OpenFragment group = new CondensedFormula(List.of(), anyCase, steps).start(inner, bond);
    if (group != null) {
      return List.of(new Abbreviation(text.substring(0, end), group.without(0)));
    }
    group = new CondensedFormula(bond, anyCase, steps).start(inner, List.of());
    return group == null
        ? List.of()
        : List.of(new Abbreviation(text.substring(0, end), group.without(group.size() - 1)));
  }

  private static OpenFragment repeated(OpenFragment read, OpenFragment unit, int count, int bonds) {
    return count == 0 ? read : repeated(read.join(unit, bonds), unit, count - 1, bonds);
  }

  private static String phenylene(String position) {
    return "omp".charAt("234omp".indexOf(position) % 3) + "C6H4";
  }
}
