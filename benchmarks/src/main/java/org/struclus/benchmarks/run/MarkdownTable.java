package org.struclus.benchmarks.run;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/** Prints a Markdown table, a row as soon as it is known. */
public final class MarkdownTable {
  private MarkdownTable() {}

  public static void heading(String title) {
    System.out.printf("%n## %s%n", title);
  }

  public static void paragraph(String text) {
    System.out.printf("%n%s%n", text);
  }

  /** Starts a table, after the blank line that Markdown needs. */
  public static void header(String... names) {
    System.out.println();
    row(names);
    System.out.println("|" + "---|".repeat(names.length));
  }

  public static void row(String... cells) {
    System.out.println("| " + String.join(" | ", cells) + " |");
  }

  public static String number(double value, int decimals) {
    return String.format(Locale.ROOT, "%,." + decimals + "f", value);
  }

  public static String percent(double share) {
    return number(100 * share, 1) + "%";
  }

  public static String mebibytes(long bytes) {
    return number((double) bytes / (1 << 20), 1);
  }

  public static <T> String mean(List<T> runs, ToDoubleFunction<T> figure, int decimals) {
    return number(runs.stream().mapToDouble(figure).average().orElseThrow(), decimals);
  }

  /** Returns the mean and, for several runs, the standard deviation. */
  public static <T> String spread(List<T> runs, ToDoubleFunction<T> figure) {
    SummaryStatistics statistics = new SummaryStatistics();
    runs.stream().mapToDouble(figure).forEach(statistics::addValue);
    return number(statistics.getMean(), 3)
        + (runs.size() > 1 ? " ± " + number(statistics.getStandardDeviation(), 3) : "");
  }
}
