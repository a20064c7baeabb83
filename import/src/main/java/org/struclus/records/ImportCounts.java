package org.struclus.records;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.struclus.files.Entry;

/**
 * Counts what became of the records, and keeps the first problems. Remarks on a whole column have
 * places of their own among them, since one may come after any number of bad records.
 */
public final class ImportCounts {
  private static final int MAX_PROBLEMS = 100;
  private static final int MAX_REMARKS = 50;
  private static final Comparator<ImportSummary.Problem> FILE_ORDER =
      Comparator.comparingLong(ImportSummary.Problem::record);

  private final List<ImportSummary.Problem> problems = new ArrayList<>();
  private final List<ImportSummary.Problem> remarks = new ArrayList<>();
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
    addProblem(outcome);
  }

  /** Lists what is wrong with a record that has been counted, perhaps rounds ago. */
  void addProblem(RecordOutcome outcome) {
    outcome
        .problem()
        .ifPresent(why -> problems.add(new ImportSummary.Problem(outcome.place().record(), why)));
    if (problems.size() > 2 * MAX_PROBLEMS) {
      problems.sort(FILE_ORDER);
      problems.subList(MAX_PROBLEMS, problems.size()).clear();
    }
  }

  void addRemark(Entry.Place place, String remark) {
    if (remarks.size() < MAX_REMARKS) {
      remarks.add(new ImportSummary.Problem(place.record(), RecordOutcome.at(place, remark)));
    }
  }

  public long records() {
    return imported + duplicates + skipped;
  }

  public long imported() {
    return imported;
  }

  public ImportSummary summary(String dataset) {
    Stream<ImportSummary.Problem> first =
        problems.stream().sorted(FILE_ORDER).limit(MAX_PROBLEMS - remarks.size());
    return new ImportSummary(
        dataset,
        imported,
        duplicates,
        skipped,
        Stream.concat(first, remarks.stream()).sorted(FILE_ORDER).toList());
  }
}
