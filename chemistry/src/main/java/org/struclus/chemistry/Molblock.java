package org.struclus.chemistry;

import java.io.IOException;
import java.io.StringReader;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.io.ISimpleChemObjectReader;
import org.openscience.cdk.io.MDLV2000Reader;
import org.openscience.cdk.io.MDLV3000Reader;
import org.openscience.cdk.smiles.SmiFlavor;
import org.openscience.cdk.smiles.SmilesGenerator;

/** Reads V2000 and V3000 molblocks. Safe on any thread. */
public final class Molblock {
  private Molblock() {}

  /** Returns the molecule's SMILES, or throws a {@link StructureException}. */
  public static String toSmiles(String molblock) {
    StringReader text = new StringReader(molblock);
    try (ISimpleChemObjectReader reader =
        molblock.contains("M  V30 ") ? new MDLV3000Reader(text) : new MDLV2000Reader(text)) {
      IAtomContainer container = reader.read(Containers.empty());
      return new SmilesGenerator(SmiFlavor.Isomeric).create(container);
    } catch (CDKException | IOException | RuntimeException e) {
      throw new StructureException("the molblock cannot be read: " + e.getMessage());
    }
  }
}
