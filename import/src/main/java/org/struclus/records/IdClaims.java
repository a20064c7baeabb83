package org.struclus.records;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.struclus.records.RecordOutcome.Fate;
import org.struclus.schema.RecordIds;

/**
 * Gives out the ids of a dataset, in which an id stands for one structure. A record whose id is
 * taken is a duplicate if it has that structure, and otherwise gets a suffix: #2, then #3 and so
 * on. For one thread at a time.
 *
 * <p>Past a few, the suffix is a hash of the structure, so a record costs a fixed number of
 * look-ups. Otherwise a file that calls every molecule "unknown" would compare each with all before
 * it.
 */
public final class IdClaims {
  private static final int REMEMBERED_HASHES = 256;

  // The text's hash code tells a holder from one that a rollback took away.
  private record Holder(String id, int text) {}

  private final Map<Holder, Long> hashes = new HashMap<>();
  private final FormerIds formerIds = new FormerIds();

  /** Adds the record to the store, unless it is a duplicate. */
  public RecordOutcome offer(ParsedRecord record, RecordStore store) {
    return FormerReading.storedAs(record, store, formerIds).orElseGet(() -> claim(record, store));
  }

  private RecordOutcome claim(ParsedRecord record, RecordStore store) {
    RecordStructure structure = record.structure();
    RecordStructure first = store.find(record.id());
    if (first == null) {
      return add(record, record.id(), store);
    } else if (structure.isSameAs(first)) {
      return duplicate(record, record.id());
    }
    Optional<RecordOutcome> misread = FormerColumn.storedAs(record, record.id(), first, store);
    if (misread.isPresent()) {
      return misread.get();
    }
    long hash = structure.structureHash();
    for (int number = 2; number <= RecordIds.COUNTED_SUFFIXES; number++) {
      String id = RecordIds.counted(record.id(), number);
      RecordStructure holder = store.find(id);
      if (holder == null) {
        return add(record, id, store);
      }
      boolean alike = hashOf(id, holder) == hash;
      if (alike && structure.isSameAs(holder)) {
        return duplicate(record, id);
      }
      misread = FormerColumn.storedAs(record, id, holder, store);
      if (misread.isPresent()) {
        return misread.get();
      }
    }
    return formerIds
        .holder(record, hash, store)
        .map(id -> duplicate(record, id))
        .orElseGet(() -> offerByHash(record, hash, store));
  }

  private static RecordOutcome offerByHash(ParsedRecord record, long hash, RecordStore store) {
    for (long suffix = hash; ; suffix++) {
      String id = RecordIds.hashed(record.id(), suffix);
      RecordStructure holder = store.find(id);
      if (holder == null) {
        return add(record, id, store);
      } else if (record.structure().isSameAs(holder)) {
        return duplicate(record, id);
      }
    }
  }

  // Every record of a crowded id meets the same few holders.
  private long hashOf(String id, RecordStructure holder) {
    if (hashes.size() > REMEMBERED_HASHES) {
      hashes.clear();
    }
    return hashes.computeIfAbsent(
        new Holder(id, holder.hashCode()), unused -> holder.structureHash());
  }

  private static RecordOutcome duplicate(ParsedRecord record, String id) {
    return new RecordOutcome(record.place(), Fate.DUPLICATE, null, id);
  }

  private static RecordOutcome add(ParsedRecord record, String id, RecordStore store) {
    store.add(id, record);
    String remark =
        id.equals(record.id())
            ? null
            : "the id '%s' is taken by another structure, so this one is stored as '%s'"
                .formatted(record.id(), id);
    return new RecordOutcome(record.place(), Fate.IMPORTED, remark, id);
  }
}
