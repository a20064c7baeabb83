package org.struclus.bulk;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.struclus.chemistry.Molecule;
import org.struclus.chemistry.Smiles;
import org.struclus.chemistry.StructureException;
import org.struclus.files.Entry;
import org.struclus.schema.RecordIds;
import org.struclus.schema.StoredNames;

/** A molecule on its way into the tables, with or without its atoms. */
record BulkMolecule(Entry.Structure entry, Molecule molecule, boolean withAtoms)
    implements BulkRecord {
  private static final Set<String> OUR_KEYS =
      Set.of(StoredNames.DATASET, StoredNames.ID, StoredNames.NAME, StoredNames.SMILES);

  @Override
  public Entry.Place place() {
    return entry.place();
  }

  @Override
  public String id() {
    return entry.id();
  }

  @Override
  public String label() {
    return StoredNames.MOLECULE;
  }

  @Override
  public Map<String, Object> properties() {
    Map<String, Object> properties = new LinkedHashMap<>();
    properties.put(StoredNames.NAME, entry.name());
    properties.put(StoredNames.SMILES, entry.smiles());
    properties.putAll(RecordIds.asProperties(entry.fields(), OUR_KEYS));
    return properties;
  }

  @Override
  public long roughHash() {
    return RecordIds.roughHash(molecule);
  }

  @Override
  public void saveStructure(DataOutput out) throws IOException {
    BinaryText.writeText(out, entry.smiles());
  }

  @Override
  public boolean hasSavedStructure(DataInput in) throws IOException {
    try {
      return Smiles.sameStructure(BinaryText.readText(in), entry.smiles());
    } catch (StructureException cannotBeCompared) {
      return false;
    }
  }

  @Override
  public void writeParts(StoreTables tables, long owner) throws IOException {
    if (!withAtoms) {
      return;
    }
    long first = tables.reserveNodes(molecule.atoms().size());
    long node = first;
    for (Molecule.Atom atom : molecule.atoms()) {
      String element = atom.element();
      String colour = StoredNames.ELEMENT_LABELS.get(element);
      String labels = colour == null ? StoredNames.ATOM : StoredNames.ATOM + ";" + colour;
      tables.atoms.add(
          node, labels, element, element, atom.charge(), atom.hydrogens(), atom.aromatic());
      tables.parts.add(owner, node++, StoredNames.HAS_ATOM);
    }
    for (Molecule.Bond bond : molecule.bonds()) {
      tables.bonds.add(first + bond.from(), first + bond.to(), bond.order(), bond.aromatic());
    }
  }
}
