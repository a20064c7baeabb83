package org.struclus.chemistry;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.struclus.graph.LabelledGraph;

/**
 * Turns a molecule into the labelled graph that is clustered. Safe on any thread.
 *
 * <p>It writes nitro groups and N-oxides with separated charges, perceives aromaticity afresh,
 * takes the {@link Parent} and drops hydrogens. A vertex's label is its atomic number and an edge's
 * a {@link BondLabel}, so charges, isotopes and stereo play no part. Up to isomorphism, the graph
 * depends neither on the atom order nor on whether it came from a SMILES or a {@link Molecule}.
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
    return prepare(Containers.of(molecule));
  }

  /** Does the same for a container, whose atoms keep their places but may lose bonds. */
  PreparedMolecule prepare(IAtomContainer container) {
    Fragments fragments = new Fragments(normalise(container));
    IntArrayList numbers = fragments.numbers();
    if (numbers.isEmpty()) {
      throw new StructureException("the structure has no atom other than hydrogen");
    }
    if (keepSalts) {
      return fragments.graph(Fragments.ALL, hydrogens);
    }
    return numbers.size() == 1
        ? fragments.graph(numbers.getInt(0), hydrogens)
        : Parent.among(fragments, hydrogens);
  }

  /** Rewrites the container in place as the molecule that patterns are matched against. */
  private IAtomContainer normalise(IAtomContainer container) {
    Charges.separate(container);
    Charges.ioniseSalts(container);
    if (!hydrogens) {
      Charges.deprotonate(container);
    }
    AromaticRings.perceive(container);
    return container;
  }
}
