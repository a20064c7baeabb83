package org.struclus.launcher.clustering;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.struclus.activity.Assay;
import org.struclus.activity.ClusterActivity;
import org.struclus.activity.Quantity;
import org.struclus.config.ConfigReader;
import org.struclus.export.ClusterTable;
import org.struclus.launcher.importing.ImportReport;
import org.struclus.records.ImportSummary;

/** Says in a few plain lines what a run read and found. */
final class ClosingLines {
  private static final int CLUSTERS_SHOWN = 3;
  private static final int MOST_PROBLEMS = 100;

  private ClosingLines() {}

  static void problems(
      PrintWriter notes, ImportSummary read, List<ImportSummary.Problem> unprepared) {
    List<ImportSummary.Problem> listed =
        Stream.concat(read.problems().stream(), unprepared.stream().limit(MOST_PROBLEMS))
            .sorted(Comparator.comparingLong(ImportSummary.Problem::record))
            .toList();
    for (ImportSummary.Problem problem : listed) {
      notes.println(
          "  record " + problem.record() + ": " + ImportReport.printable(problem.reason()));
    }
    if (listed.size() >= MOST_PROBLEMS) {
      notes.println("  Only the first problems are listed.");
    }
  }

  static String read(int molecules, long repeats, long skipped) {
    return "Read "
        + count(molecules, "molecule")
        + (repeats == 0 ? "" : ", merged " + count(repeats, "repeated record"))
        + (skipped == 0 ? "" : ", skipped " + count(skipped, "bad record"))
        + ".";
  }

  static String found(long clusters, long structures, long noise) {
    return String.format(
        Locale.ROOT,
        "Found %s. In none of them (noise): %d of %d, or %.0f%%.",
        count(clusters, "cluster"),
        noise,
        structures,
        100.0 * noise / structures);
  }

  static String tree(long cores, long levels) {
    return "Its tree has " + count(cores, "core") + " on " + count(levels, "level") + ".";
  }

  static void largest(PrintWriter out, List<ClusterTable.Line> clusters) {
    if (!clusters.isEmpty()) {
      out.println("The largest:");
    }
    clusters.stream().limit(CLUSTERS_SHOWN).forEach(cluster -> out.println(describe(cluster)));
  }

  static void best(
      PrintWriter out,
      List<ClusterTable.Line> clusters,
      Assay assay,
      List<ClusterActivity<String>> ranking) {
    List<ClusterActivity<String>> measured =
        ranking.stream().filter(it -> it.measured() > 0).limit(CLUSTERS_SHOWN).toList();
    if (!measured.isEmpty()) {
      out.printf(
          "The best by %s%s:%n",
          ImportReport.printable(assay.property()),
          measured.get(0).median() == null
              ? ""
              : " (" + ConfigReader.nameOf(assay.better()) + " is better)");
    }
    for (ClusterActivity<String> activity : measured) {
      ClusterActivity.Hits hits = activity.hits();
      out.println(
          describe(clusters.get(activity.clusterId()))
              + (activity.median() == null ? "" : ", median " + rounded(activity.median()))
              + (hits == null ? "" : ", " + hits.actives() + " active"));
    }
    unreadable(out, ranking);
  }

  private static void unreadable(PrintWriter out, List<ClusterActivity<String>> ranking) {
    long members = ranking.stream().mapToLong(ClusterActivity::unreadable).sum();
    ranking.stream()
        .flatMap(it -> it.unreadableValues().stream())
        .min(Comparator.naturalOrder())
        .ifPresent(
            example ->
                out.printf(
                    "In the clusters, a value could not be read for %s, such as '%s'.%n",
                    count(members, "molecule"), ImportReport.printable(example)));
  }

  private static Quantity rounded(Quantity median) {
    return new Quantity(
        BigDecimal.valueOf(median.value()).round(new MathContext(3)).doubleValue(),
        median.qualifier());
  }

  private static String describe(ClusterTable.Line cluster) {
    return "  cluster "
        + cluster.clusterId()
        + ": "
        + cluster.name()
        + ", "
        + count(cluster.size(), "molecule");
  }

  private static String count(long number, String thing) {
    return number + " " + thing + (number == 1 ? "" : "s");
  }
}
