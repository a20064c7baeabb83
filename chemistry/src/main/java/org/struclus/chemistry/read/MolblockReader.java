package org.struclus.chemistry.read;

import static org.struclus.chemistry.Molblock.invalid;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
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
import org.struclus.chemistry.StructureException;
import org.struclus.chemistry.cdk.CdkMolecules;

/**
 * Takes one molblock to its SMILES: mends its lines, has CDK read them, and expands its labels and
 * templates.
 *
 * <p>The first release did neither mend nor expand, and placed ring hydrogens by a simpler rule.
 * What it read is in users' databases, so {@link #formerSmiles} must keep giving the same.
 */
public final class MolblockReader {
  private final MolblockLines lines;
  private boolean corrected;

  public MolblockReader(String molblock) {
    this(MolblockLines.of(molblock));
  }

  private MolblockReader(MolblockLines lines) {
    this.lines = lines;
  }

  /** Returns the SMILES, or throws a {@link StructureException}. */
  public String smiles() {
    return smilesOf(() -> read(LabelledMolblock.of(lines)));
  }

  /** Tells, after {@link #smiles}, whether the former SMILES can be another. */
  public boolean mayDifferFromFormer() {
    return corrected;
  }

  /** Returns what the first release read, or throws a {@link StructureException}. */
  public String formerSmiles() {
    return smilesOf(
        () -> {
          MolblockCleaner table = MolblockCleaner.of(lines);
          IAtomContainer container = parse(table);
          if (table.hasSpecialBonds()) {
            MolblockBonds.restore(container, table, table.withHydrogen(container), true);
            perceiveStereo(container, atom -> false);
          }
          return container;
        });
  }

  static IAtomContainer atomsOf(LabelledMolblock template) {
    return new MolblockReader(template.lines()).read(template);
  }

  private IAtomContainer read(LabelledMolblock block) {
    MolblockCleaner table = MolblockCleaner.of(block.lines());
    IAtomContainer container = parse(table);
    // Expanding a label moves the atoms after it.
    Set<IAtom> withHydrogen = table.withHydrogen(container);
    List<IAtom> residues =
        block.residues().stream().map(residue -> container.getAtom(residue.position())).toList();
    LabelExpansion labels = new LabelExpansion(container, block.labels());
    boolean mended = !lines.isV3000() && !block.lines().equals(lines);
    corrected = mended || labels.changedAtoms() || !residues.isEmpty();
    if (table.hasSpecialBonds()) {
      corrected |= MolblockBonds.restore(container, table, withHydrogen, false);
    }
    if (table.hasSpecialBonds() || labels.changedAtoms()) {
      perceiveStereo(container, labels::isUndrawn);
    }
    if (!residues.isEmpty()) {
      new Templates(lines).expand(container, block.residues(), residues);
    }
    return container;
  }

  private static String smilesOf(Supplier<IAtomContainer> reading) {
    try {
      return write(reading.get());
    } catch (StructureException e) {
      throw e;
    } catch (CDKException e) {
      throw StrictErrorHandler.refusal(String.valueOf(e.getMessage()));
    } catch (RuntimeException | StackOverflowError e) {
      throw invalid("an atom, bond or property line is malformed");
    }
  }

  private static IAtomContainer parse(MolblockCleaner table) {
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
    } catch (CDKException | IOException e) {
      throw StrictErrorHandler.refusal(String.valueOf(e.getMessage()));
    }
  }

  // CDK perceived it while the special bonds were single, and saw centres in aromatic rings.
  // Nor could it tell two labels apart.
  @SuppressWarnings("rawtypes")
  private static void perceiveStereo(IAtomContainer container, Predicate<IAtom> undrawn) {
    IAtom first = container.getAtom(0);
    List<IStereoElement> found = new ArrayList<>();
    if (first.getPoint2d() != null) {
      found.addAll(StereoElementFactory.using2DCoordinates(container).createAll());
    } else if (first.getPoint3d() != null) {
      found.addAll(StereoElementFactory.using3DCoordinates(container).createAll());
    } else {
      return;
    }
    found.removeIf(
        element ->
            element.getFocus() instanceof IBond bond
                ? undrawn.test(bond.getBegin()) || undrawn.test(bond.getEnd())
                : undrawn.test((IAtom) element.getFocus()));
    for (IStereoElement earlier : container.stereoElements()) {
      found.stream()
          .filter(element -> element.getFocus().equals(earlier.getFocus()))
          .forEach(element -> element.setGroupInfo(earlier.getGroupInfo()));
    }
    container.setStereoElements(found);
  }

  private static String write(IAtomContainer container) throws CDKException {
    boolean stereoGroups = false;
    for (IStereoElement<?, ?> element : container.stereoElements()) {
      stereoGroups |= (element.getGroupInfo() & IStereoElement.GRP_TYPE_MASK) != 0;
    }
    AtomContainerManipulator.suppressHydrogens(container);
    int flavour = SmiFlavor.Isomeric | SmiFlavor.UseAromaticSymbols | SmiFlavor.CxAtomLabel;
    int[] positions = new int[container.getAtomCount()];
    String smiles =
        SmilesGenerator.create(
            container, flavour | (stereoGroups ? SmiFlavor.CxEnhancedStereo : 0), positions);
    List<OrderlessBonds.Ends> ends = new ArrayList<>();
    for (IBond bond : container.bonds()) {
      if (MolblockBonds.isOrderless(bond)) {
        ends.add(
            OrderlessBonds.Ends.of(
                positions[container.indexOf(bond.getBegin())],
                positions[container.indexOf(bond.getEnd())]));
      }
    }
    return OrderlessBonds.mark(smiles, ends);
  }
}
