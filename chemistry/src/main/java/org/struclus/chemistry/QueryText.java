package org.struclus.chemistry;

import org.jspecify.annotations.Nullable;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IPseudoAtom;
import org.openscience.cdk.smarts.Smarts;
import org.openscience.cdk.smarts.SmartsResult;
import org.struclus.annotation.Internal;
import org.struclus.chemistry.cdk.CdkMolecules;

/**
 * A line that a user gives as SMILES or SMARTS. What is wrong with it is a {@link
 * StructureException}.
 */
@Internal
public final class QueryText {
  private static final int QUOTED_LENGTH = 200;
  private static final int CONTEXT = 12;

  private final String role;
  private final String text;

  /** Takes what the text is to the user, such as "core", and the text without spaces around it. */
  public QueryText(String role, String text) {
    this.role = role;
    this.text = text;
    if (text.split("\\s", 2)[0].matches(".*(?<!-)>.*")) {
      throw refusal("is a reaction. Give one structure");
    }
  }

  /** Returns the structure if the text is SMILES and uses nothing that only SMARTS has. */
  public @Nullable IAtomContainer ifSmiles() {
    try {
      IAtomContainer container = Smiles.toContainer(text);
      // CDK would also parse ~, a wildcard within the structure, and [#7] or [C,N] as a label.
      for (IAtom atom : container.atoms()) {
        if (isLabel(atom) || (CdkMolecules.element(atom) == 0 && atom.getBondCount() > 1)) {
          return null;
        }
      }
      return text.contains("~") ? null : container;
    } catch (StructureException notSmiles) {
      return null;
    }
  }

  public IAtomContainer asSmiles() {
    IAtomContainer container;
    try {
      container = Smiles.toContainer(text);
    } catch (StructureException e) {
      // Where it is no SMARTS either, that parser knows the place.
      parse("is not valid SMILES");
      throw e;
    }
    for (IAtom atom : container.atoms()) {
      if (isLabel(atom) && text.contains("[" + ((IPseudoAtom) atom).getLabel() + "]")) {
        int place = text.indexOf("[" + ((IPseudoAtom) atom).getLabel() + "]");
        throw refusal(
            "is not valid SMILES: an atom is no element, "
                + near(place + 1)
                + ". It may be SMARTS");
      }
    }
    return container;
  }

  /** Returns the parsed SMARTS. The flag says whether the text has failed as SMILES before. */
  public IAtomContainer asSmarts(boolean triedSmiles) {
    return parse(triedSmiles ? "is neither SMILES nor SMARTS" : "is not valid SMARTS");
  }

  public StructureException refusal(String reason) {
    String quoted = text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "..." : text;
    return new StructureException("The " + role + " '" + quoted + "' " + reason + ".");
  }

  private IAtomContainer parse(String failure) {
    IAtomContainer query = CdkMolecules.empty();
    SmartsResult result;
    try {
      result = Smarts.parseToResult(query, text, Smarts.FLAVOR_LOOSE);
    } catch (RuntimeException | StackOverflowError malformed) {
      throw refusal(failure + ": it is malformed");
    }
    if (!result.ok()) {
      throw refusal(failure + ": " + result.getMessage() + ", " + near(result.getPosition()));
    }
    if (query.isEmpty()) {
      throw refusal(failure + ": it has no atom");
    }
    return query;
  }

  private String near(int character) {
    int end = Math.max(0, Math.min(character, text.length()));
    return "near character %s, at the end of '%s'"
        .formatted(character, text.substring(Math.max(0, end - CONTEXT), end));
  }

  private static boolean isLabel(IAtom atom) {
    return atom instanceof IPseudoAtom dummy && !"*".equals(dummy.getLabel());
  }
}
