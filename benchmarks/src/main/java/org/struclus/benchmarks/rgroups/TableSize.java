package org.struclus.benchmarks.rgroups;

import java.util.List;
import java.util.Map;

/**
 * How much there is to read in an R-group table.
 *
 * @param groups the different groups of each column, summed over the columns
 */
record TableSize(long columns, long groups) {
  static TableSize of(List<Map<String, String>> rows) {
    return new TableSize(
        rows.stream().flatMap(row -> row.keySet().stream()).distinct().count(),
        rows.stream().flatMap(row -> row.entrySet().stream()).distinct().count());
  }

  TableSize plus(TableSize other) {
    return new TableSize(columns + other.columns, groups + other.groups);
  }

  boolean exceeds(TableSize other) {
    return columns > other.columns || groups > other.groups;
  }
}
