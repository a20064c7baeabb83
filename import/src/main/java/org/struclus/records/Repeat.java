package org.struclus.records;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.struclus.records.RecordOutcome.Fate;
import org.struclus.records.values.Measurements;
import org.struclus.records.values.Measurements.Row;

/** Further rows of a stored molecule, on their way to its properties. */
public final class Repeat {
  /**
   * What an import has done for a molecule so far. Never changed, so molecules can share it.
   *
   * @param met for each property, the positions among its values that rows have accounted for; null
   *     after the row that made the molecule, which accounts for all
   */
  record Progress(int rows, @Nullable Map<String, BitSet> met) {
    static final Progress NONE = new Progress(0, Map.of());
    static final Progress MADE = new Progress(1, null);
  }

  /** What became of the rows. It counts only once the store has committed. */
  public static final class Result {
    final String id;
    final Progress progress;
    final List<RecordOutcome> remarks;

    private Result(String id, Progress progress, List<RecordOutcome> remarks) {
      this.id = id;
      this.progress = progress;
      this.remarks = remarks;
    }
  }

  final String id;
  final Progress before;
  final List<Row> rows = new ArrayList<>();

  Repeat(String id, Progress before) {
    this.id = id;
    this.before = before;
  }

  /** Returns about how many values the molecule will have, for sizing transactions. */
  public long values() {
    return (long) (before.rows + rows.size()) * rows.get(0).values().size();
  }

  /** Adds the values that the store lacks. Can be done again after a rollback. */
  public Result mergeInto(RecordStore store) {
    Map<String, Object> stored = store.properties(id);
    Measurements measurements =
        new Measurements(stored, before.met != null ? before.met : firstOfEach(stored));
    List<RecordOutcome> remarks = new ArrayList<>();
    for (Row row : rows) {
      measurements.add(
          row, why -> remarks.add(new RecordOutcome(row.place(), Fate.DUPLICATE, why, id)));
    }
    Map<String, @Nullable Object> changes = measurements.changes();
    if (!changes.isEmpty()) {
      store.update(id, changes);
    }
    return new Result(id, new Progress(before.rows + rows.size(), measurements.met()), remarks);
  }

  /** Returns the result of rows whose values the store has refused. */
  public Result refused(String reason) {
    String why = "its values cannot be added to '%s': %s".formatted(id, reason);
    return new Result(
        id, before, rows.stream().map(row -> RecordOutcome.skipped(row.place(), why)).toList());
  }

  private static Map<String, BitSet> firstOfEach(Map<String, Object> stored) {
    BitSet first = BitSet.valueOf(new long[] {1});
    Map<String, BitSet> met = new HashMap<>();
    stored.keySet().forEach(key -> met.put(key, first));
    return met;
  }
}
