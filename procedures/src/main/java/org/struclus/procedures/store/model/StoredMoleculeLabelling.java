package org.struclus.procedures.store.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.struclus.chemistry.Preparation;
import org.struclus.chemistry.Standardization;
import org.struclus.chemistry.Substructure;
import org.struclus.config.MethodConfig;
import org.struclus.graph.LabelledGraph;
import org.struclus.labelling.MoleculeLabelling;
import org.struclus.procedures.store.NodeReads;
import org.struclus.procedures.store.StoredModel.Keys;
import org.struclus.procedures.store.StoredModel.Types;
import org.struclus.procedures.store.Subgraph;

/** Stores the patterns of molecules as atoms and bonds. */
record StoredMoleculeLabelling(MoleculeLabelling labelling) implements StoredLabelling {

  static MoleculeLabelling read(Node clustering) {
    boolean keepSalts = NodeReads.required(clustering, Keys.KEEP_SALTS, Boolean.class);
    boolean hydrogens = NodeReads.required(clustering, Keys.HYDROGENS, Boolean.class);
    if (NodeReads.integer(clustering, Keys.FORMAT_VERSION) == 1) {
      return new MoleculeLabelling(new Preparation(keepSalts, hydrogens));
    }
    String tautomers = NodeReads.required(clustering, Keys.TAUTOMERS, String.class);
    return new MoleculeLabelling(
        new Standardization(keepSalts, hydrogens, tautomers.equals(MethodConfig.MERGE)));
  }

  @Override
  public RelationshipType vertexType() {
    return Types.HAS_ATOM;
  }

  @Override
  public RelationshipType edgeType() {
    return Types.BOND;
  }

  @Override
  public Map<String, Object> properties() {
    // Only new clusterings are written.
    Standardization preparation = (Standardization) labelling.preparation();
    return Map.of(
        Keys.KEEP_SALTS,
        preparation.keepSalts(),
        Keys.HYDROGENS,
        preparation.hydrogens(),
        Keys.TAUTOMERS,
        MethodConfig.tautomers(preparation));
  }

  @Override
  public Map<String, Object> describe(LabelledGraph pattern, boolean ringMarks) {
    String smiles = labelling.name(pattern, ringMarks);
    return Map.of(
        Keys.NAME, smiles, Keys.SMILES, smiles, Keys.SMARTS, labelling.smarts(pattern, ringMarks));
  }

  @Override
  public List<Map<String, Object>> vertices(LabelledGraph pattern) {
    return new Substructure(pattern, false)
        .atoms().stream()
            .map(
                atom ->
                    Map.<String, Object>of(
                        Keys.NAME,
                        atom.element(),
                        Keys.ELEMENT,
                        atom.element(),
                        Keys.AROMATIC,
                        atom.aromatic()))
            .toList();
  }

  @Override
  public List<Edge> edges(LabelledGraph pattern) {
    return new Substructure(pattern, false)
        .bonds().stream()
            .map(
                bond ->
                    new Edge(
                        bond.from(),
                        bond.to(),
                        Map.of(Keys.ORDER, (long) bond.order(), Keys.AROMATIC, bond.aromatic())))
            .toList();
  }

  @Override
  public LabelledGraph pattern(Subgraph stored) {
    List<Substructure.Atom> atoms = new ArrayList<>();
    for (Node atom : stored.parts()) {
      atoms.add(
          new Substructure.Atom(
              NodeReads.required(atom, Keys.ELEMENT, String.class),
              NodeReads.flag(atom, Keys.AROMATIC)));
    }
    List<Substructure.Bond> bonds = new ArrayList<>();
    for (Subgraph.Link link : stored.links()) {
      Relationship bond = link.relationship();
      bonds.add(
          new Substructure.Bond(
              link.from(),
              link.to(),
              NodeReads.integer(bond, Keys.ORDER),
              NodeReads.flag(bond, Keys.AROMATIC),
              NodeReads.flag(bond, Keys.RING)));
    }
    return Substructure.of(atoms, bonds, false).graph();
  }
}
