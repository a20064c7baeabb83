package org.struclus.chemistry;

import org.struclus.annotation.Internal;
import org.struclus.graph.LabelledGraph;

/** A molecule's labelled graph, with the way back from its vertices to the molecule's atoms. */
public final class PreparedMolecule {
  private final LabelledGraph graph;
  private final int[] atoms;

  @Internal
  public PreparedMolecule(LabelledGraph graph, int[] atoms) {
    this.graph = graph;
    this.atoms = atoms;
  }

  public LabelledGraph graph() {
    return graph;
  }

  /** Returns a vertex's position in {@link Molecule#atoms}, or -1 for a counted hydrogen. */
  public int atomOf(int vertex) {
    return atoms[vertex];
  }
}
