package org.struclus.records;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.struclus.chemistry.Molecule;
import org.struclus.files.Entry;
import org.struclus.schema.RecordIds;
import org.struclus.schema.StoredNames;

/**
 * A molecule on its way to a sink.
 *
 * @param misread the record as the first release read it, if that was another structure
 * @param molecule the atoms and bonds of {@code smiles}
 * @param fields the record's other values, under the file's own names
 * @param written the text of each field that could be read in more than one way
 */
public record ParsedMolecule(
    Entry.Place place,
    @Nullable ParsedMolecule misread,
    String id,
    String name,
    String smiles,
    Molecule molecule,
    Map<String, Object> fields,
    Map<String, String> written)
    implements ParsedRecord {
  private static final Set<String> OUR_KEYS =
      Set.of(StoredNames.DATASET, StoredNames.ID, StoredNames.NAME, StoredNames.SMILES);

  @Override
  public String label() {
    return StoredNames.MOLECULE;
  }

  @Override
  public Map<String, Object> properties() {
    Map<String, Object> properties = new LinkedHashMap<>();
    properties.put(StoredNames.NAME, name);
    properties.put(StoredNames.SMILES, smiles);
    properties.putAll(values());
    return properties;
  }

  /** Returns the fields under the names of their properties. */
  public Map<String, Object> values() {
    return RecordIds.asProperties(fields, OUR_KEYS);
  }

  @Override
  public RecordStructure structure() {
    return new RecordStructure.OfMolecule(smiles);
  }

  @Override
  public long roughHash() {
    return RecordIds.roughHash(molecule);
  }
}
