package org.struclus.launcher.clustering;

import java.util.Comparator;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.struclus.chemistry.DrawnParent;
import org.struclus.chemistry.Molecule;
import org.struclus.chemistry.Preparer;
import org.struclus.chemistry.Smiles;
import org.struclus.records.MemoryStore;
import org.struclus.report.ReportSource;
import org.struclus.schema.RecordIds;
import org.struclus.schema.StoredNames;

/**
 * A molecule of the file. Its atoms are not kept, since a page draws few of very many.
 *
 * @param unchanged whether it is compared just as it is drawn
 */
record FileMolecule(
    String id, String smiles, boolean unchanged, MemoryStore store, Preparer preparer)
    implements ReportSource.Member {
  static final Comparator<FileMolecule> ORDER =
      Comparator.comparing(FileMolecule::id, RecordIds.ID_ORDER);

  DrawnParent parent() {
    return unchanged ? DrawnParent.unchanged(smiles) : DrawnParent.of(smiles, preparer);
  }

  @Override
  public String key() {
    return id;
  }

  @Override
  public @Nullable Object name() {
    return property(StoredNames.NAME);
  }

  @Override
  public @Nullable Object property(String key) {
    return key.equals(StoredNames.ID) ? id : store.properties(id).get(key);
  }

  @Override
  public Map<String, Object> properties() {
    return store.properties(id);
  }

  @Override
  public ReportSource.Structure structure() {
    Molecule molecule = Smiles.parse(smiles);
    return new ReportSource.Structure(preparer.graph(molecule), molecule, smiles);
  }
}
