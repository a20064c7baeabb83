package org.struclus.activity;

import java.util.regex.Pattern;

/** Tells from a property's name which values are better, and whether they are concentrations. */
final class AssayNames {
  // A word may begin at a capital: meanKi and hergIC50.
  private static final String START = "(?:(?<![A-Za-z])|(?<=[a-z])(?=[A-Z]))";
  private static final String END = "(?![a-z])(?!(?<=[A-Z])[A-Z])";
  private static final String HALF_MAXIMAL = "(?i:(?:[ACDEILTX]C|[EILT]D|GI)[ _-]?\\d\\d)(?!\\d)";
  // Ki-67 is a protein, and kDa a mass.
  private static final String CONSTANT = "(?i:K_?[id](?:app)?(?![ _-]?67)|M[IBF]C)" + END;
  private static final String POTENCY = "(?:" + HALF_MAXIMAL + "|" + CONSTANT + ")";

  // The p of cypIC50 belongs to the target.
  private static final Pattern NEGATIVE_LOGARITHM =
      Pattern.compile(
          "(?:(?<![A-Za-z])[pP]|(?<=[A-Z]|mean|avg|median|pred)p|(?<=[a-z])P)[_(]?"
              + POTENCY
              + "|(?i:pchembl|(?:(?<![a-z\\d])[-−]|neg(?:ative)?|minus)[ _]?log)");
  private static final Pattern LOGARITHM = word("log(?:10)?|ln");
  private static final Pattern NAMES_POTENCY = Pattern.compile(START + POTENCY + "|(?i:[ie]c50)");
  private static final Pattern RATIO =
      Pattern.compile("(?i:selectivity)|" + POTENCY + " ?/ ?" + POTENCY);
  private static final Pattern VERDICT = word("(?:is)?active|hit|flag");
  // After a number, a unit is the dose at which something else was measured.
  private static final Pattern UNIT =
      Pattern.compile(
          "(?<![A-Za-z])(?<!\\d)(?<!\\d[ _])(?:[pnuµμm]M|(?i:[nuµμm]g[/_]ml))(?![A-Za-z])");
  private static final Pattern STRENGTH = word("potency|affinity|activity");

  private AssayNames() {}

  static ValueScale scale(String name) {
    if (has(NEGATIVE_LOGARITHM, name) || has(RATIO, name)) {
      return new ValueScale(Better.HIGHER, false);
    }
    boolean unit = has(UNIT, name);
    if (has(VERDICT, name) && !unit) {
      return new ValueScale(Better.HIGHER, false);
    }
    boolean potency =
        has(NAMES_POTENCY, name.replaceFirst("(?i)log(10)?", " ")) || (unit && has(STRENGTH, name));
    boolean logarithm = has(LOGARITHM, name) || name.matches("(?is)log(10)?(.c\\d\\d|k[id]|mic).*");
    return new ValueScale(potency ? Better.LOWER : Better.HIGHER, (potency || unit) && !logarithm);
  }

  private static Pattern word(String choices) {
    return Pattern.compile(START + "(?i:" + choices + ")(?![a-z])");
  }

  private static boolean has(Pattern pattern, String name) {
    return pattern.matcher(name).find();
  }
}
