package org.struclus.records;

import java.util.ArrayList;
import java.util.List;

/** Counts what became of the records, and keeps the first problems. */
public final class ImportCounts {
  private static final int MAX_PROBLEMS = 100;

  private final List<ImportSummary.Problem> problems = new ArrayList<>();
  private long imported;
  private long duplicates;
  private long skipped;

  ImportCounts() {}

  void add(RecordOutcome outcome) {
    switch (outcome.fate()) {
      case IMPORTED -> imported++;
      case DUPLICATE -> duplicates++;
      case SKIPPED -> skipped++;
    }
    if (problems.size() < MAX_PROBLEMS) {
      long record = outcome.place().record();
      outcome.problem().ifPresent(why -> problems.add(new ImportSummary.Problem(record, why)));
    }
  }

  public long records() {
    return imported + duplicates + skipped;
  }

  public long imported() {
    return imported;
  }

  public ImportSummary summary(String dataset) {
    return new ImportSummary(dataset, imported, duplicates, skipped, problems);
  }
}
