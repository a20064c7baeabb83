package org.struclus.chemistry;

import java.io.Serializable;
import org.struclus.graph.LabelledGraph;

/**
 * Turns a molecule into the labelled graph that is clustered. Safe on any thread.
 *
 * <p>A vertex's label is its atomic number and an edge's a {@link BondLabel}, so charges, isotopes
 * and stereo play no part. Up to isomorphism, the graph depends neither on the atom order nor on
 * whether it came from a SMILES or a {@link Molecule}. A model answers only for graphs from the
 * preparer that it was made with.
 *
 * <p>Each method throws a {@link StructureException} for a structure that it cannot use.
 */
public sealed interface Preparer extends Serializable permits Preparation, Standardization {
  /** Tells whether counter-ions and solvents stay, which can leave the graph disconnected. */
  boolean keepSalts();

  /** Tells whether each hydrogen is a vertex. */
  boolean hydrogens();

  LabelledGraph graph(String smiles);

  LabelledGraph graph(Molecule molecule);

  /** Returns the graph together with the atom behind each vertex. */
  PreparedMolecule prepare(Molecule molecule);

  /** Returns a SMARTS that finds, as they are drawn, the molecules that contain the pattern. */
  String smarts(Substructure pattern);
}
