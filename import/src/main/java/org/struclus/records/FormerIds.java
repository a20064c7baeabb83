package org.struclus.records;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.struclus.schema.RecordIds;

/**
 * Finds a structure under the hashed ids that an earlier version gave, so that importing its file
 * again stores nothing twice. There the suffix counts up from a rough hash, and isomers lie in one
 * run of ids. A dataset without such ids pays one look-up.
 */
final class FormerIds {
  // A shorter run is read again for each record, so the heap does not grow with a diverse dataset.
  private static final int LONG_RUN = 8;

  private static final class Run {
    final Map<Long, List<String>> idsByHash = new HashMap<>();
    int length;
  }

  private final Map<String, Run> longRuns = new HashMap<>();

  /** Returns such an id that holds the record's structure, which has this hash. */
  Optional<String> holder(ParsedRecord record, long hash, RecordStore store) {
    long start = record.roughHash() + RecordIds.COUNTED_SUFFIXES + 1;
    String first = RecordIds.hashed(record.id(), start);
    Run run = longRuns.getOrDefault(first, new Run());
    for (; ; run.length++) {
      String id = RecordIds.hashed(record.id(), start + run.length);
      RecordStructure holder = store.find(id);
      if (holder == null) {
        break;
      }
      run.idsByHash.computeIfAbsent(holder.structureHash(), unused -> new ArrayList<>()).add(id);
    }
    if (run.length >= LONG_RUN) {
      longRuns.put(first, run);
    }
    return run.idsByHash.getOrDefault(hash, List.of()).stream()
        .filter(
            id ->
                Optional.ofNullable(store.find(id))
                    .filter(record.structure()::isSameAs)
                    .isPresent())
        .findFirst();
  }
}
