package org.struclus.records;

import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.struclus.records.RecordOutcome.Fate;
import org.struclus.records.Repeat.Progress;
import org.struclus.records.values.Measurements.Row;
import org.struclus.schema.RecordIds;

/**
 * Collects the rows of one import that repeat a molecule.
 *
 * <p>A list can only be written whole, so a molecule with thousands of rows would cost their
 * square. Its rows therefore wait until they are a share of those that it has.
 */
final class RepeatQueue {
  private static final int GROWTH = 4;
  // In characters, and a hundred for each value.
  private static final long MAX_WAITING = 4 << 20;
  private static final int SHARED_STATES = 1_000;

  // By the id's hash. Only molecules with fields are here, and most of them share their progress.
  private final LongOpenHashSet made = new LongOpenHashSet();
  private final Long2ObjectOpenHashMap<Progress> progress = new Long2ObjectOpenHashMap<>();
  private final Map<Progress, Progress> shared = new HashMap<>();
  private final Map<String, Repeat> waiting = new LinkedHashMap<>();
  private long size;

  /** Takes the records in the file's order, once they are committed. */
  void add(ParsedMolecule record, RecordOutcome outcome) {
    String id = outcome.id();
    if (id == null || record.fields().isEmpty()) {
      return;
    } else if (outcome.fate() == Fate.IMPORTED) {
      made.add(RecordIds.hashOf(id));
      return;
    }
    Row row = new Row(record.place(), record.values(), record.written());
    long hash = RecordIds.hashOf(id);
    Progress before =
        progress.getOrDefault(hash, made.contains(hash) ? Progress.MADE : Progress.NONE);
    waiting.computeIfAbsent(id, unused -> new Repeat(id, before)).rows.add(row);
    size += sizeOf(row);
  }

  /**
   * Removes what is worth writing now, or everything. Each needs {@link #done} before more come.
   */
  List<Repeat> take(boolean everything) {
    boolean all = everything || size > MAX_WAITING;
    List<Repeat> due = new ArrayList<>();
    for (Repeat repeat : waiting.values()) {
      if (all || GROWTH * repeat.rows.size() >= repeat.before.rows()) {
        due.add(repeat);
        size -= repeat.rows.stream().mapToLong(RepeatQueue::sizeOf).sum();
      }
    }
    due.forEach(repeat -> waiting.remove(repeat.id));
    return due;
  }

  void done(Repeat.Result result) {
    if (shared.size() > SHARED_STATES) {
      shared.clear();
    }
    progress.put(RecordIds.hashOf(result.id), shared.computeIfAbsent(result.progress, it -> it));
  }

  private static long sizeOf(Row row) {
    return row.values().values().stream()
        .mapToLong(value -> 100 + (value instanceof String text ? text.length() : 0))
        .sum();
  }
}
