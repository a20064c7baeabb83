package org.struclus.records;

import java.util.Map;
import java.util.Optional;
import org.struclus.records.RecordOutcome.Fate;

/**
 * Recognises a table's row that was stored with another column as its structure, as the first
 * release did with scaffolds. The stored molecule is not altered, since clusterings may rest on it.
 */
final class FormerColumn {
  private FormerColumn() {}

  /** Returns the record's outcome as a duplicate, if the id's holder is this row. */
  static Optional<RecordOutcome> storedAs(
      ParsedRecord record, String id, RecordStructure holder, RecordStore store) {
    if (!(record instanceof ParsedMolecule row
        && holder instanceof RecordStructure.OfMolecule held
        && row.fields().containsValue(held.smiles()))) {
      return Optional.empty();
    }
    // The two columns have changed places: each is the structure on one side, a field on the other.
    Map<String, Object> stored = store.properties(id);
    return row.values().entrySet().stream()
        .filter(field -> field.getValue().equals(held.smiles()))
        .map(Map.Entry::getKey)
        .filter(column -> !stored.containsKey(column) && stored.containsValue(row.smiles()))
        .findFirst()
        .map(column -> new RecordOutcome(row.place(), Fate.DUPLICATE, remark(id, column), null));
  }

  private static String remark(String id, String column) {
    return ("'%s' is already stored with the column '%s' as its structure. To renew it, drop the"
            + " dataset with struclus.dropDataset and import again, or import into a new dataset")
        .formatted(id, column);
  }
}
