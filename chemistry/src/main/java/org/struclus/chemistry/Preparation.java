package org.struclus.chemistry;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.struclus.chemistry.cdk.AromaticRings;
import org.struclus.chemistry.cdk.CdkMolecules;
import org.struclus.chemistry.prepare.ChargeNormalizer;
import org.struclus.chemistry.prepare.Components;
import org.struclus.chemistry.prepare.ParentChoice;
import org.struclus.graph.LabelledGraph;

/**
 * Turns a molecule into the labelled graph that is clustered. Safe on any thread.
 *
 * <p>It writes nitro groups and N-oxides with separated charges, perceives aromaticity afresh,
 * takes the {@link ParentChoice} and drops hydrogens. A vertex's label is its atomic number and an
 * edge's a {@link BondLabel}, so charges, isotopes and stereo play no part. Up to isomorphism, the
 * graph depends neither on the atom order nor on whether it came from a SMILES or a {@link
 * Molecule}.
 *
 * <p>Each method throws a {@link StructureException} for a structure that it cannot use.
 *
 * @param keepSalts whether counter-ions and solvents stay, which can leave the graph disconnected
 * @param hydrogens whether each hydrogen, as drawn, is a vertex
 */
public record Preparation(boolean keepSalts, boolean hydrogens) implements Serializable {
  /** The parent, without hydrogens. */
  public static final Preparation DEFAULT = new Preparation(false, false);

  public LabelledGraph graph(String smiles) {
    return prepare(Smiles.toContainer(smiles)).graph();
  }

  public LabelledGraph graph(Molecule molecule) {
    return prepare(molecule).graph();
  }

  /** Returns the graph together with the atom behind each vertex. */
  public PreparedMolecule prepare(Molecule molecule) {
    return prepare(CdkMolecules.of(molecule));
  }

  /** Does the same for a container, whose atoms keep their places but may lose bonds. */
  PreparedMolecule prepare(IAtomContainer container) {
    Components fragments = new Components(normalise(container));
    IntArrayList numbers = fragments.numbers();
    if (numbers.isEmpty()) {
      throw new StructureException("the structure has no atom other than hydrogen");
    }
    if (keepSalts) {
      return fragments.graph(Components.ALL, hydrogens);
    }
    return numbers.size() == 1
        ? fragments.graph(numbers.getInt(0), hydrogens)
        : ParentChoice.among(fragments, hydrogens);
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
