package org.struclus.chemistry;

import org.openscience.cdk.interfaces.IAtomContainer;
import org.struclus.chemistry.cdk.AromaticRings;
import org.struclus.chemistry.cdk.CdkMolecules;
import org.struclus.chemistry.prepare.ChargeNormalizer;
import org.struclus.chemistry.prepare.Components;
import org.struclus.chemistry.prepare.ParentChoice;
import org.struclus.graph.LabelledGraph;

/**
 * Prepares molecules as format 1 does, for the clusterings and models that were made with it. Its
 * results never change. For new work use {@link Standardization}, which also unites tautomers and
 * more drawings of one compound.
 *
 * <p>It writes nitro groups and N-oxides with separated charges, perceives aromaticity afresh,
 * chooses the parent and drops hydrogens.
 *
 * @param keepSalts whether counter-ions and solvents stay, which can leave the graph disconnected
 * @param hydrogens whether each hydrogen, as drawn, is a vertex
 */
public record Preparation(boolean keepSalts, boolean hydrogens) implements Preparer {
  /** The parent, without hydrogens. */
  public static final Preparation DEFAULT = new Preparation(false, false);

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

  @Override
  public String smarts(Substructure pattern) {
    return pattern.smarts();
  }

  /** Prepares a container, whose atoms keep their places but may lose bonds. */
  PreparedMolecule prepare(IAtomContainer container) {
    return new Components(normalise(container))
        .compared(keepSalts, hydrogens, ParentChoice::byLists);
  }

  /** Rewrites the container in place as the molecule that patterns are matched against. */
  private IAtomContainer normalise(IAtomContainer container) {
    ChargeNormalizer.separate(container);
    ChargeNormalizer.ioniseSalts(container);
    if (!hydrogens) {
      ChargeNormalizer.deprotonate(container);
    }
    AromaticRings.perceive(container);
    return container;
  }
}
