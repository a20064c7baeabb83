package org.struclus.procedures.read;

import java.util.Map;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.struclus.chemistry.Molecule;
import org.struclus.chemistry.Preparer;
import org.struclus.graph.LabelledGraph;
import org.struclus.procedures.config.ClusterConfig.Source;
import org.struclus.procedures.config.SchemaMapping;
import org.struclus.procedures.config.SchemaMapping.Term;
import org.struclus.procedures.store.NodeReads;
import org.struclus.procedures.store.StoredModel.Keys;
import org.struclus.procedures.store.Subgraph;

/** Reads a molecule's node into its prepared graph. Safe on any thread. */
public final class MoleculeReader {
  private final Source source;
  private final Preparer preparation;
  private final StoredAtoms atoms;
  private final String smilesKey;

  public MoleculeReader(Source source, Preparer preparation, SchemaMapping mapping) {
    this.source = source;
    this.preparation = preparation;
    atoms = new StoredAtoms(mapping);
    smilesKey = mapping.name(Term.SMILES);
  }

  /** Returns the graph, or throws IllegalArgumentException with the reason why there is none. */
  public LabelledGraph read(Node molecule) {
    if (source != Source.SMILES) {
      Molecule structure = atoms.read(molecule);
      if (structure != null) {
        return preparation.graph(structure);
      }
    }
    if (source == Source.ATOMS) {
      throw new IllegalArgumentException("it has no atoms; source: 'auto' would use its SMILES");
    }
    return preparation.graph(NodeReads.required(molecule, smilesKey, String.class));
  }

  // Aromaticity is perceived afresh, so the stored flag counts only on a bond without an order.
  static Molecule asStored(Subgraph stored) {
    Molecule.Builder molecule = Molecule.builder();
    for (Node atom : stored.parts()) {
      // One walk along the node's properties, not three.
      Map<String, Object> values = atom.getProperties(Keys.ELEMENT, Keys.CHARGE, Keys.HYDROGENS);
      molecule.addAtom(
          NodeReads.checked(values.get(Keys.ELEMENT), Keys.ELEMENT, String.class),
          NodeReads.whole(values.getOrDefault(Keys.CHARGE, 0), Keys.CHARGE),
          NodeReads.whole(values.getOrDefault(Keys.HYDROGENS, 0), Keys.HYDROGENS),
          false);
    }
    for (Subgraph.Link link : stored.links()) {
      Relationship bond = link.relationship();
      int order = NodeReads.integer(bond, Keys.ORDER);
      molecule.addBond(
          link.from(), link.to(), order, order == 0 && NodeReads.flag(bond, Keys.AROMATIC));
    }
    return molecule.build();
  }
}
