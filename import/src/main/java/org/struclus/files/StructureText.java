package org.struclus.files;

import org.jspecify.annotations.Nullable;
import org.struclus.chemistry.Molblock;

/** A structure as it was written, not yet parsed: a SMILES or a molblock. Safe on any thread. */
public final class StructureText {
  // An atom and its bond take about a hundred characters in a molblock, and two in a SMILES.
  private static final int MOLBLOCK_CHARACTERS_PER_WEIGHT = 40;

  private final String text;
  private final boolean molblock;
  private volatile Molblock.@Nullable Reading converted;

  private StructureText(String text, boolean molblock) {
    this.text = text;
    this.molblock = molblock;
  }

  public static StructureText ofSmiles(String smiles) {
    return new StructureText(smiles, false);
  }

  /** Takes a V2000 or V3000 molblock. */
  public static StructureText ofMolblock(String molblock) {
    return new StructureText(molblock, true);
  }

  /**
   * Returns a SMILES as it was written, or converts a molblock, once.
   *
   * @throws org.struclus.chemistry.StructureException if the molblock cannot be read
   */
  public String smiles() {
    return molblock ? reading().smiles() : text;
  }

  /** Returns what the first release read instead, if that was another structure. */
  public @Nullable String formerSmiles() {
    return molblock ? reading().formerSmiles() : null;
  }

  private Molblock.Reading reading() {
    Molblock.Reading reading = converted;
    if (reading == null) {
      reading = Molblock.read(text);
      converted = reading;
    }
    return reading;
  }

  /** Returns about the length of the SMILES, without parsing: a measure for sizing batches. */
  public int weight() {
    return molblock ? text.length() / MOLBLOCK_CHARACTERS_PER_WEIGHT : text.length();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof StructureText that
        && molblock == that.molblock
        && text.equals(that.text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  @Override
  public String toString() {
    return text;
  }
}
