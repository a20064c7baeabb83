package org.struclus.procedures.importing;

import java.util.Set;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Transaction;
import org.struclus.chemistry.Molecule;
import org.struclus.chemistry.Smiles;
import org.struclus.chemistry.StructureException;
import org.struclus.files.Entry;
import org.struclus.procedures.store.StoredModel.Keys;
import org.struclus.procedures.store.StoredModel.Labels;
import org.struclus.procedures.store.StoredModel.Types;
import org.struclus.schema.RecordIds;

/** A molecule on its way into the store, with or without its atoms. */
record ImportMolecule(Entry.Structure entry, Molecule molecule, boolean withAtoms)
    implements ImportRecord {
  private static final Set<String> OUR_KEYS = Set.of(Keys.DATASET, Keys.ID, Keys.NAME, Keys.SMILES);

  /** Parses the entry, and names one without an id by its structure. */
  static ImportMolecule of(Entry.Structure entry, boolean withAtoms) {
    Molecule molecule = entry.molecule();
    if (!entry.id().isEmpty()) {
      return new ImportMolecule(entry, molecule, withAtoms);
    }
    String id = StructureId.of(molecule);
    String name = entry.name().isEmpty() ? id : entry.name();
    return new ImportMolecule(
        new Entry.Structure(entry.place(), id, name, entry.notation(), entry.fields()),
        molecule,
        withAtoms);
  }

  @Override
  public Entry.Place place() {
    return entry.place();
  }

  @Override
  public String id() {
    return entry.id();
  }

  @Override
  public Label label() {
    return Labels.MOLECULE;
  }

  @Override
  public long roughHash() {
    return RecordIds.roughHash(molecule);
  }

  @Override
  public boolean hasStructureOf(Node stored) {
    try {
      return stored.getProperty(Keys.SMILES, null) instanceof String smiles
          && Smiles.sameStructure(smiles, entry.smiles());
    } catch (StructureException storedSmilesIsUnreadable) {
      return false;
    }
  }

  @Override
  public void fill(Transaction transaction, Node node) {
    node.setProperty(Keys.NAME, entry.name());
    node.setProperty(Keys.SMILES, entry.smiles());
    RecordIds.asProperties(entry.fields(), OUR_KEYS).forEach(node::setProperty);
    if (withAtoms) {
      addAtoms(transaction, node);
    }
  }

  private void addAtoms(Transaction transaction, Node owner) {
    Node[] nodes = new Node[molecule.atoms().size()];
    for (int i = 0; i < nodes.length; i++) {
      Molecule.Atom atom = molecule.atoms().get(i);
      Node node =
          Labels.ofElement(atom.element())
              .map(element -> transaction.createNode(Labels.ATOM, element))
              .orElseGet(() -> transaction.createNode(Labels.ATOM));
      node.setProperty(Keys.NAME, atom.element());
      node.setProperty(Keys.ELEMENT, atom.element());
      node.setProperty(Keys.CHARGE, (long) atom.charge());
      node.setProperty(Keys.HYDROGENS, (long) atom.hydrogens());
      node.setProperty(Keys.AROMATIC, atom.aromatic());
      owner.createRelationshipTo(node, Types.HAS_ATOM);
      nodes[i] = node;
    }
    for (Molecule.Bond bond : molecule.bonds()) {
      Relationship stored = nodes[bond.from()].createRelationshipTo(nodes[bond.to()], Types.BOND);
      stored.setProperty(Keys.ORDER, (long) bond.order());
      stored.setProperty(Keys.AROMATIC, bond.aromatic());
    }
  }
}
