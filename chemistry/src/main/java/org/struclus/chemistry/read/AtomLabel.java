package org.struclus.chemistry.read;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.openscience.cdk.config.Elements;
import org.struclus.chemistry.read.formula.LabelReading;

/** Text on an atom that may stand for a group, from its symbol, an alias or a superatom. */
record AtomLabel(String text, Kind kind) {
  /** Says what becomes of a label that is not understood. */
  enum Kind {
    /** It captions its atom, or else the record is refused. */
    ALIAS,
    /** The atom stays the R group that the file declares. */
    ON_R_GROUP,
    /** The atom stays the element that has this symbol. */
    ELEMENT_OR_GROUP
  }

  // R groups, query atoms, attachment points and bare numbers, which name no atoms.
  private static final Pattern GENERIC =
      Pattern.compile(
          "(_?R[#a-z]?|_AP|[AEGLMQUVWXYZ]|Ar|Het|Hal|Alk|\\*|\\[\\*\\])?([\\d']+[a-z]?)?"
              + "|[AGMQX]H|LP|Pol|Mod|(?i:alkyl|aryl|acyl|(NOT)?\\[[a-z,]+\\])");
  private static final Set<String> ALSO_GROUPS =
      Set.of("Ac", "Ar", "Pr", "Ts", "CF", "CN", "CO", "HO", "HS", "NH", "NO");

  /** Returns the label in an atom's symbol, unless that is an element or names no atoms. */
  static Optional<AtomLabel> ofSymbol(String symbol, boolean statesValence) {
    if (Elements.ofString(symbol) != Elements.Unknown) {
      return ALSO_GROUPS.contains(symbol) && !statesValence
          ? Optional.of(new AtomLabel(symbol, Kind.ELEMENT_OR_GROUP))
          : Optional.empty();
    }
    return symbol.equals("D") || symbol.equals("T") ? Optional.empty() : ofAlias(symbol);
  }

  /** Returns the label in an alias, unless it names no atoms. */
  static Optional<AtomLabel> ofAlias(String alias) {
    return GENERIC.matcher(LabelReading.plain(alias)).matches()
        ? Optional.empty()
        : Optional.of(new AtomLabel(alias.strip(), Kind.ALIAS));
  }
}
