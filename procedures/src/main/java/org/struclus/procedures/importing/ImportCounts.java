package org.struclus.procedures.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.struclus.files.Entry;
import org.struclus.procedures.ImportProcedure;

/** Counts what became of the records, and keeps the first problems. */
public final class ImportCounts {
  static final int MAX_PROBLEMS = 100;

  enum Fate {
    IMPORTED,
    DUPLICATE,
    SKIPPED
  }

  /** What became of one record, with what the user should know about it. */
  record Outcome(Entry.Place place, Fate fate, @Nullable String remark) {
    /** Returns the words that give its line. A row from Cypher has none. */
    String where() {
      return place.line() > 0 ? " (the record at line " + place.line() + ")" : "";
    }
  }

  private final List<Map<String, Object>> problems = new ArrayList<>();
  private long imported;
  private long duplicates;
  private long skipped;

  void add(Outcome outcome) {
    switch (outcome.fate) {
      case IMPORTED -> imported++;
      case DUPLICATE -> duplicates++;
      case SKIPPED -> skipped++;
    }
    if (outcome.remark != null && problems.size() < MAX_PROBLEMS) {
      String reason = outcome.remark + outcome.where();
      problems.add(Map.of("record", outcome.place.record(), "reason", reason));
    }
  }

  public long records() {
    return imported + duplicates + skipped;
  }

  public String describeStored() {
    return imported == 0
        ? "Nothing was stored."
        : "Records stored before that: " + imported + ". Importing again stores none twice.";
  }

  public ImportProcedure.Summary summary(String dataset, long millis) {
    return new ImportProcedure.Summary(
        dataset, imported, duplicates, skipped, List.copyOf(problems), millis);
  }
}
