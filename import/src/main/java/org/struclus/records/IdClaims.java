package org.struclus.records;

import org.struclus.records.RecordOutcome.Fate;
import org.struclus.schema.RecordIds;

/**
 * Gives out the ids of a dataset, in which an id stands for one structure. A record whose id is
 * taken is a duplicate if it has that structure, and otherwise gets a suffix. For one thread at a
 * time.
 */
public final class IdClaims {
  /** Adds the record to the store, unless it is a duplicate. */
  public RecordOutcome offer(ParsedRecord record, RecordStore store) {
    RecordStructure structure = record.structure();
    for (int attempt = 1; ; attempt++) {
      String id = RecordIds.candidateId(record.id(), attempt, record::roughHash);
      RecordStructure holder = store.find(id);
      if (holder == null) {
        store.add(id, record);
        return imported(record, id);
      } else if (structure.isSameAs(holder)) {
        return new RecordOutcome(record.place(), Fate.DUPLICATE, null);
      }
    }
  }

  private static RecordOutcome imported(ParsedRecord record, String id) {
    String remark =
        id.equals(record.id())
            ? null
            : "the id '%s' is taken by another structure, so this one is stored as '%s'"
                .formatted(record.id(), id);
    return new RecordOutcome(record.place(), Fate.IMPORTED, remark);
  }
}
