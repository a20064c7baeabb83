package org.struclus.chemistry;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.struclus.annotation.Internal;
import org.struclus.chemistry.read.MolblockCleaner;
import org.struclus.chemistry.read.MolblockLines;
import org.struclus.chemistry.read.MolblockReader;

/**
 * Reads V2000 and V3000 molblocks. Safe on any thread.
 *
 * <p>The result is a SMILES, from which the stored atoms are made in turn, so the two cannot
 * disagree. It keeps charges, isotopes and stereo, and as CXSMILES the names of R groups, stereo
 * groups and the bonds that have no order. Abbreviations and templates are expanded.
 */
public final class Molblock {
  private Molblock() {}

  /** Returns the molecule's SMILES, or throws a {@link StructureException}. */
  public static String toSmiles(String molblock) {
    return new MolblockReader(molblock).smiles();
  }

  /**
   * A molblock's SMILES.
   *
   * @param formerSmiles what the first release read instead, if it read something else
   */
  @Internal
  public record Reading(String smiles, @Nullable String formerSmiles) {}

  /** Reads as {@link #toSmiles} does, for an import that must recognise what is already stored. */
  @Internal
  public static Reading read(String molblock) {
    MolblockReader reader = new MolblockReader(molblock);
    String smiles = reader.smiles();
    try {
      String former = reader.mayDifferFromFormer() ? reader.formerSmiles() : smiles;
      return new Reading(smiles, Smiles.sameStructure(former, smiles) ? null : former);
    } catch (StructureException formerlyRefused) {
      return new Reading(smiles, null);
    }
  }

  /** Tells the line that gives the numbers of atoms and bonds, if it ends in its version. */
  public static boolean isCountsLine(String line) {
    return MolblockCleaner.isCountsLine(line);
  }

  /** Tells a line of a V2000 atom block. */
  public static boolean isAtomLine(String line) {
    return MolblockCleaner.isAtomLine(line);
  }

  /** Returns the position of the counts line, which follows the three of the header, or -1. */
  public static int countsLine(List<String> lines) {
    return MolblockCleaner.countsLine(lines);
  }

  /** Returns the position of the line that ends the molblock with this counts line, or -1. */
  @Internal
  public static int endLine(List<String> lines, int countsLine) {
    return MolblockLines.endLine(lines, countsLine);
  }

  @Internal
  public static StructureException invalid(String reason) {
    return new StructureException("the molblock is not valid: " + reason);
  }
}
