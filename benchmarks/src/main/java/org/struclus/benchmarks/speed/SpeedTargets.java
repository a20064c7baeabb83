package org.struclus.benchmarks.speed;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.struclus.benchmarks.run.ClusteringFigures;
import org.struclus.benchmarks.run.MarkdownTable;

/** Collects each measured figure with its target, for the table that ends the speed benchmark. */
final class SpeedTargets {
  private final List<List<String>> rows = new ArrayList<>();

  void atMost(String what, double measured, double limit, int decimals) {
    add(
        what,
        MarkdownTable.number(measured, decimals),
        "at most " + plain(limit),
        measured <= limit);
  }

  void atLeast(String what, double measured, double limit, int decimals) {
    add(
        what,
        MarkdownTable.number(measured, decimals),
        "at least " + plain(limit),
        measured >= limit);
  }

  /** Speed that is bought with noise or with vague representatives does not count. */
  void quality(int molecules, ClusteringFigures found) {
    String at = " at " + MarkdownTable.number(molecules, 0);
    atMost("Noise" + at, found.noise(), 0.33, 3);
    atLeast("Coverage" + at, found.coverage(), 0.4, 3);
    atLeast("Median specificity" + at, found.specificity(), 0.5, 3);
  }

  void add(String what, String measured, String target, boolean met) {
    List<String> row = List.of(what, measured, target, met ? "yes" : "**no**");
    // Two sections can measure the same thing.
    if (!rows.contains(row)) {
      rows.add(row);
    }
  }

  void print() {
    if (!rows.isEmpty()) {
      MarkdownTable.heading("Targets");
      MarkdownTable.header("What", "Measured", "Target", "Met");
      rows.forEach(row -> MarkdownTable.row(row.toArray(String[]::new)));
    }
  }

  private static String plain(double limit) {
    return new DecimalFormat("#,##0.###", DecimalFormatSymbols.getInstance(Locale.ROOT))
        .format(limit);
  }
}
