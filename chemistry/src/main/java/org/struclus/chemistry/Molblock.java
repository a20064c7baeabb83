package org.struclus.chemistry;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.openscience.cdk.interfaces.IPseudoAtom;
import org.openscience.cdk.interfaces.IStereoElement;
import org.openscience.cdk.io.ISimpleChemObjectReader;
import org.openscience.cdk.io.MDLV2000Reader;
import org.openscience.cdk.io.MDLV3000Reader;
import org.openscience.cdk.smiles.SmiFlavor;
import org.openscience.cdk.smiles.SmilesGenerator;
import org.openscience.cdk.stereo.StereoElementFactory;
import org.openscience.cdk.tools.manipulator.AtomContainerManipulator;
import org.struclus.annotation.Internal;
import org.struclus.chemistry.cdk.CdkMolecules;
import org.struclus.chemistry.read.MolblockBonds;
import org.struclus.chemistry.read.MolblockCleaner;
import org.struclus.chemistry.read.OrderlessBonds;
import org.struclus.chemistry.read.StrictErrorHandler;

/**
 * Reads V2000 and V3000 molblocks. Safe on any thread.
 *
 * <p>The result is a SMILES, from which the stored atoms are made in turn, so the two cannot
 * disagree. It keeps charges, isotopes and stereo, and as CXSMILES the names of R groups, stereo
 * groups and the bonds that have no order.
 */
public final class Molblock {
  private Molblock() {}

  /** Returns the molecule's SMILES, or throws a {@link StructureException}. */
  public static String toSmiles(String molblock) {
    try {
      MolblockCleaner table = MolblockCleaner.of(molblock);
      IAtomContainer container = read(table);
      List<IBond> orderless = MolblockBonds.restore(container, table);
      if (table.hasSpecialBonds()) {
        perceiveStereo(container);
      }
      return write(container, orderless, table.hasStereoGroups());
    } catch (StructureException e) {
      throw e;
    } catch (CDKException | IOException e) {
      throw StrictErrorHandler.refusal(String.valueOf(e.getMessage()));
    } catch (RuntimeException | StackOverflowError e) {
      throw invalid("an atom, bond or property line is malformed");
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

  @Internal
  public static StructureException invalid(String reason) {
    return new StructureException("the molblock is not valid: " + reason);
  }

  private static IAtomContainer read(MolblockCleaner table) throws CDKException, IOException {
    StringReader text = new StringReader(table.text());
    try (ISimpleChemObjectReader reader =
        table.isV3000() ? new MDLV3000Reader(text) : new MDLV2000Reader(text)) {
      reader.setErrorHandler(new StrictErrorHandler());
      IAtomContainer container = reader.read(CdkMolecules.empty());
      table.checkCounts(container.getAtomCount(), container.getBondCount());
      for (IAtom atom : container.atoms()) {
        if (atom instanceof IPseudoAtom) {
          // Under an alias CDK keeps the element that was drawn in its place.
          atom.setAtomicNumber(IAtom.Wildcard);
          atom.setImplicitHydrogenCount(0);
        }
        if (atom.getImplicitHydrogenCount() == null) {
          atom.setImplicitHydrogenCount(0);
        }
      }
      for (IBond bond : container.bonds()) {
        if (bond.getBegin().equals(bond.getEnd())) {
          throw invalid("an atom is bonded to itself");
        } else if (!bond.equals(bond.getBegin().getBond(bond.getEnd()))) {
          throw invalid("two bonds join the same two atoms");
        }
      }
      return container;
    }
  }

  // CDK perceived it while the special bonds were single, and saw centres in aromatic rings.
  @SuppressWarnings("rawtypes")
  private static void perceiveStereo(IAtomContainer container) {
    IAtom first = container.getAtom(0);
    List<IStereoElement> found = new ArrayList<>();
    if (first.getPoint2d() != null) {
      found.addAll(StereoElementFactory.using2DCoordinates(container).createAll());
    } else if (first.getPoint3d() != null) {
      found.addAll(StereoElementFactory.using3DCoordinates(container).createAll());
    } else {
      return;
    }
    for (IStereoElement earlier : container.stereoElements()) {
      found.stream()
          .filter(element -> element.getFocus().equals(earlier.getFocus()))
          .forEach(element -> element.setGroupInfo(earlier.getGroupInfo()));
    }
    container.setStereoElements(found);
  }

  private static String write(IAtomContainer container, List<IBond> orderless, boolean stereoGroups)
      throws CDKException {
    // Suppressing hydrogens renumbers the atoms and replaces their handles.
    String mark = "struclus.orderless";
    orderless.forEach(bond -> bond.setProperty(mark, true));
    AtomContainerManipulator.suppressHydrogens(container);
    int flavour = SmiFlavor.Isomeric | SmiFlavor.UseAromaticSymbols | SmiFlavor.CxAtomLabel;
    int[] positions = new int[container.getAtomCount()];
    String smiles =
        SmilesGenerator.create(
            container, flavour | (stereoGroups ? SmiFlavor.CxEnhancedStereo : 0), positions);
    List<OrderlessBonds.Ends> ends = new ArrayList<>();
    for (IBond bond : container.bonds()) {
      if (bond.getProperty(mark) != null) {
        ends.add(
            OrderlessBonds.Ends.of(
                positions[container.indexOf(bond.getBegin())],
                positions[container.indexOf(bond.getEnd())]));
      }
    }
    return OrderlessBonds.mark(smiles, ends);
  }
}
