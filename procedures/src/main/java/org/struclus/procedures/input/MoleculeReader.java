package org.struclus.procedures.input;

import java.util.List;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.struclus.chemistry.Molecule;
import org.struclus.chemistry.Preparation;
import org.struclus.graph.LabelledGraph;
import org.struclus.procedures.config.ClusterConfig.Source;
import org.struclus.procedures.store.Nodes;
import org.struclus.procedures.store.StoredModel.Keys;
import org.struclus.procedures.store.StoredModel.Types;
import org.struclus.procedures.store.Subgraph;

/** Reads a molecule's node into its prepared graph. Safe on any thread. */
record MoleculeReader(Source source, Preparation preparation) {

  /** Returns the graph, or throws IllegalArgumentException with the reason why there is none. */
  LabelledGraph read(Node molecule) {
    List<Node> atoms =
        source == Source.SMILES ? List.of() : Nodes.children(molecule, Types.HAS_ATOM);
    if (!atoms.isEmpty()) {
      return preparation.graph(structure(Subgraph.of(atoms, Types.BOND)));
    }
    if (source == Source.ATOMS) {
      throw new IllegalArgumentException("it has no atoms; source: 'auto' would use its SMILES");
    }
    return preparation.graph(Nodes.required(molecule, Keys.SMILES, String.class));
  }

  private static Molecule structure(Subgraph stored) {
    Molecule.Builder molecule = Molecule.builder();
    for (Node atom : stored.parts()) {
      molecule.addAtom(
          Nodes.required(atom, Keys.ELEMENT, String.class),
          Nodes.integer(atom, Keys.CHARGE, 0),
          Nodes.integer(atom, Keys.HYDROGENS, 0),
          Nodes.flag(atom, Keys.AROMATIC));
    }
    for (Subgraph.Link link : stored.links()) {
      Relationship bond = link.relationship();
      molecule.addBond(
          link.from(), link.to(), Nodes.integer(bond, Keys.ORDER), Nodes.flag(bond, Keys.AROMATIC));
    }
    return molecule.build();
  }
}
