package org.struclus.chemistry;

import org.jspecify.annotations.Nullable;
import org.openscience.cdk.exception.InvalidSmilesException;
import org.openscience.cdk.graph.Cycles;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.openscience.cdk.silent.SilentChemObjectBuilder;
import org.openscience.cdk.smiles.SmilesParser;
import org.struclus.annotation.Internal;
import org.struclus.chemistry.cdk.AromaticRings;
import org.struclus.chemistry.cdk.CdkMolecules;
import org.struclus.chemistry.cdk.Kekule;
import org.struclus.chemistry.prepare.SameStructure;
import org.struclus.chemistry.read.OrderlessBonds;

/** Reads SMILES and CXSMILES. Safe on any thread. */
public final class Smiles {
  private static final int MAX_LENGTH = 100_000;
  private static final int QUOTED_LENGTH = 60;
  // Making a parser costs more than parsing with it, and it keeps no state between calls.
  private static final SmilesParser KEKULISING = parser(true);
  private static final SmilesParser AS_WRITTEN = parser(false);

  private Smiles() {}

  /**
   * Returns the molecule as it is to be stored: as drawn, in a Kekulé form, aromaticity perceived.
   *
   * @throws StructureException if the text is not a molecule's SMILES
   */
  public static Molecule parse(String smiles) {
    IAtomContainer container = toContainer(smiles);
    AromaticRings.perceive(container);
    return CdkMolecules.toMolecule(container);
  }

  /** Throws a {@link StructureException} if the text is not a SMILES. Cheaper than parsing it. */
  public static void check(String smiles) {
    toContainer(smiles);
  }

  /**
   * Tells whether two SMILES spell one structure, with the same salts, charges, isotopes and
   * stereo.
   *
   * @throws StructureException if they differ as text and one cannot be read
   */
  public static boolean sameStructure(String first, String second) {
    return first.equals(second) || SameStructure.same(toContainer(first), toContainer(second));
  }

  /** Returns {@link SameStructure#hash}, or throws a {@link StructureException}. */
  @Internal
  public static long structureHash(String smiles) {
    return SameStructure.hash(toContainer(smiles));
  }

  /** Returns the molecule for CDK, in a Kekulé form, or throws a {@link StructureException}. */
  @Internal
  public static IAtomContainer toContainer(String text) {
    String smiles = text.strip();
    if (smiles.isEmpty()) {
      throw new StructureException("the SMILES is empty");
    }
    if (smiles.length() > MAX_LENGTH) {
      throw invalid(smiles, "it is longer than " + MAX_LENGTH + " characters");
    }
    String structure = smiles.indexOf('~') < 0 ? "" : smiles.split("\\s", 2)[0];
    if (structure.indexOf('~') >= 0) {
      return withAnyBonds(structure, smiles.substring(structure.length()));
    }
    if (OrderlessBonds.mayOccurIn(smiles)) {
      return withoutKekuleForm(smiles, new OrderlessBonds(smiles));
    }
    try {
      return read(smiles, KEKULISING);
    } catch (InvalidSmilesException e) {
      return withoutKekuleForm(smiles, null);
    }
  }

  /**
   * Reads RDKit's {@code ~}, a bond of no stated order, which CDK's parser refuses. In an aromatic
   * ring it is aromatic. Elsewhere it has no order, and counts as single for the hydrogens.
   */
  private static IAtomContainer withAnyBonds(String structure, String rest) {
    IAtomContainer marked;
    try {
      // A quadruple bond has no order of ours either, so it can show where these bonds are.
      marked = read(structure.replace('~', '$'), AS_WRITTEN);
    } catch (InvalidSmilesException e) {
      throw invalid(structure, reason(structure.replace('~', '$'), e));
    }
    IAtomContainer container = toContainer(structure.replace("~", "") + rest);
    Cycles.markRingAtomsAndBonds(container);
    for (IBond bond : container.bonds()) {
      if (marked.getBond(bond.getIndex()).getOrder() == IBond.Order.QUADRUPLE
          && !(bond.isAromatic() && bond.isInRing())) {
        bond.setIsAromatic(false);
        bond.setOrder(IBond.Order.UNSET);
      }
    }
    return container;
  }

  private static IAtomContainer withoutKekuleForm(
      String smiles, @Nullable OrderlessBonds orderless) {
    String plain = orderless == null ? smiles : orderless.plainSmiles();
    IAtomContainer container;
    try {
      container = read(plain, AS_WRITTEN);
      if (orderless != null) {
        orderless.applyTo(container);
      }
    } catch (InvalidSmilesException e) {
      throw invalid(smiles, reason(plain, e));
    }
    Cycles.markRingAtomsAndBonds(container);
    for (IAtom atom : container.atoms()) {
      if (atom.isAromatic() && !atom.isInRing()) {
        throw invalid(smiles, "an aromatic atom lies outside any ring");
      }
    }
    for (IBond bond : container.bonds()) {
      if (bond.isAromatic() && !bond.isInRing()) {
        bond.setIsAromatic(false);
        bond.setOrder(IBond.Order.SINGLE);
      }
    }
    Kekule.assign(container);
    return container;
  }

  private static IAtomContainer read(String smiles, SmilesParser parser)
      throws InvalidSmilesException {
    IAtomContainer container;
    try {
      container = parser.parseSmiles(smiles);
    } catch (RuntimeException e) {
      throw invalid(smiles, "it is malformed");
    } catch (StackOverflowError e) {
      throw invalid(smiles, "it has more than " + Molecule.MAX_ATOMS + " atoms");
    }
    Molecule.checkSize(container.getAtomCount());
    return container;
  }

  private static SmilesParser parser(boolean kekulise) {
    SmilesParser parser = new SmilesParser(SilentChemObjectBuilder.getInstance());
    parser.kekulise(kekulise);
    return parser;
  }

  // CDK repeats the SMILES before its reason, and again on further lines.
  private static String reason(String smiles, InvalidSmilesException e) {
    if (smiles.indexOf('>') >= 0 && smiles.indexOf('>') < smiles.lastIndexOf('>')) {
      return "it is a reaction, not a molecule";
    }
    String message = String.valueOf(e.getMessage());
    String reason = message.replace("could not parse '" + smiles + "'", "");
    return reason.lines().findFirst().orElse("").replaceAll("^[, ]+|[:. ]+$", "");
  }

  private static StructureException invalid(String smiles, String reason) {
    String quoted =
        smiles.length() > QUOTED_LENGTH ? smiles.substring(0, QUOTED_LENGTH) + "..." : smiles;
    return new StructureException("'" + quoted + "' is not a valid SMILES: " + reason);
  }
}
