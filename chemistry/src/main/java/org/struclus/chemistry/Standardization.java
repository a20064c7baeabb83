package org.struclus.chemistry;

import org.openscience.cdk.interfaces.IAtomContainer;
import org.struclus.chemistry.cdk.AromaticRings;
import org.struclus.chemistry.cdk.CdkMolecules;
import org.struclus.chemistry.prepare.CentreTautomers;
import org.struclus.chemistry.prepare.ChargeNormalizer;
import org.struclus.chemistry.prepare.Components;
import org.struclus.chemistry.prepare.NeutralForm;
import org.struclus.chemistry.prepare.ParentChoice;
import org.struclus.chemistry.prepare.PolarBonds;
import org.struclus.chemistry.tautomer.Tautomers;
import org.struclus.chemistry.write.DrawnForms;
import org.struclus.chemistry.write.ParentSmiles;
import org.struclus.chemistry.write.SmartsWriter;
import org.struclus.graph.LabelledGraph;

/**
 * Prepares molecules so that one compound is one graph, whatever its salt, charges and tautomer.
 * New clusterings use it.
 *
 * <pre>{@code
 * Standardization.DEFAULT.smiles("[Na+].[O-]c1ccccn1"); // as for "O=C1C=CC=CN1"
 * }</pre>
 *
 * @param keepSalts whether counter-ions and solvents stay
 * @param hydrogens whether each hydrogen is a vertex, in which case no proton is added or removed
 * @param mergeTautomers whether one tautomer stands for all
 */
public record Standardization(boolean keepSalts, boolean hydrogens, boolean mergeTautomers)
    implements Preparer {
  /** The parent, without hydrogens, with tautomers merged. */
  public static final Standardization DEFAULT = new Standardization(false, false, true);

  @Override
  public LabelledGraph graph(String smiles) {
    return prepare(Smiles.toContainer(smiles)).graph();
  }

  @Override
  public LabelledGraph graph(Molecule molecule) {
    return prepare(molecule).graph();
  }

  @Override
  public PreparedMolecule prepare(Molecule molecule) {
    return prepare(CdkMolecules.of(molecule));
  }

  /** Returns what is compared, as a canonical SMILES without stereo and isotopes. */
  public String smiles(String smiles) {
    IAtomContainer container = Smiles.toContainer(smiles);
    PreparedMolecule parent = prepare(container);
    return ParentSmiles.write(container, parent, !hydrogens);
  }

  /** The bonds that differ among a compound's usual drawings match each of them. */
  @Override
  public String smarts(Substructure pattern) {
    return SmartsWriter.write(
        pattern.graph(), pattern.ringMarks(), DrawnForms.of(pattern.graph(), mergeTautomers));
  }

  /** Rewrites the container, whose atoms keep their places, and returns what is compared. */
  PreparedMolecule prepare(IAtomContainer container) {
    ChargeNormalizer.separate(container);
    ChargeNormalizer.ioniseSalts(container);
    PolarBonds.apply(container);
    if (!hydrogens) {
      NeutralForm.apply(container);
    }
    if (mergeTautomers) {
      CentreTautomers.apply(container);
    }
    AromaticRings.perceive(container);
    if (mergeTautomers && Tautomers.settle(container, !hydrogens)) {
      AromaticRings.perceive(container);
    }
    return new Components(container).compared(keepSalts, hydrogens, ParentChoice::bySalt);
  }
}
