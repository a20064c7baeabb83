package org.struclus.records;

import java.util.List;

/**
 * What an import did. Each record counts as imported, as a duplicate or as skipped.
 *
 * @param problems the first ones, in the file's order
 */
public record ImportSummary(
    String dataset, long imported, long duplicates, long skipped, List<Problem> problems) {
  /** Why a record was skipped or stored under another id, or what is in doubt about its values. */
  public record Problem(long record, String reason) {}

  public ImportSummary {
    problems = List.copyOf(problems);
  }
}
