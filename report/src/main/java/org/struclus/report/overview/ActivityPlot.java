package org.struclus.report.overview;

import static java.util.Objects.requireNonNullElse;
import static org.struclus.report.markup.Html.at;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.struclus.activity.ClusterActivity;
import org.struclus.activity.Quantity;
import org.struclus.report.AssayResults;
import org.struclus.report.ReportContents.Group;
import org.struclus.report.ValueAxis;
import org.struclus.report.markup.Formatting;
import org.struclus.report.markup.Html;

/**
 * Plots each cluster's size against its hit rate, or without a notion of active against its median.
 * Better is always up, so the series worth a look are at the top right.
 */
final class ActivityPlot {
  private static final int LEFT = 62;
  private static final int RIGHT = 548;
  private static final int TOP = 12;
  private static final int BOTTOM = 192;
  private static final int MOST_TICKS = 7;
  private static final int LABELLED = 5;
  private static final double SIGNIFICANT = 0.05;

  private final AssayResults results;
  private final List<Group> clusters;
  // Null where hit rates are plotted.
  private final @Nullable ValueAxis axis;
  private final int smallest;
  private final int largest;

  /** Takes the clusters with the best first. */
  ActivityPlot(AssayResults results, List<Group> clusters) {
    this.results = results;
    this.clusters = clusters;
    axis = results.knowsActives() ? null : results.axis();
    smallest = Math.max(1, clusters.stream().mapToInt(Group::size).min().orElse(1));
    largest = Math.max(smallest, clusters.stream().mapToInt(Group::size).max().orElse(1));
  }

  void write(Html html) {
    String measure = axis == null ? "Share of actives" : "Median " + results.assay().property();
    html.open("figure", "id", "activity", "class", "plot")
        .open("svg", "viewBox", "0 0 560 214", "role", "img", "aria-label", measure + " by size");
    axes(html);
    double all = results.merit(results.ranking().overall());
    if (!Double.isNaN(all)) {
      html.element(
          "path", "", "class", "overall", "d", "M" + LEFT + " " + at(y(all)) + "H" + RIGHT);
    }
    // The best come last, and so lie on top.
    for (int i = clusters.size() - 1; i >= 0; i--) {
      point(html, results.ranking().of(clusters.get(i).id()), i < LABELLED);
    }
    html.close()
        .element(
            "figcaption",
            measure
                + " (better is up) against members. Filled: q < "
                + SIGNIFICANT
                + ". Dashed: all together.")
        .close();
  }

  private void point(Html html, ClusterActivity<String> cluster, boolean labelled) {
    double merit = results.merit(cluster);
    if (Double.isNaN(merit)) {
      return;
    }
    Quantity median = cluster.median();
    String title =
        "Cluster %s: %s, %s%s"
            .formatted(
                cluster.clusterId(),
                Formatting.count(cluster.size(), "member"),
                median == null ? "" : "median " + Formatting.number(median) + ", ",
                AssayResults.verdict(cluster));
    String kind = requireNonNullElse(cluster.qValue(), 1.0) < SIGNIFICANT ? "significant" : "point";
    double x = x(Math.max(1, cluster.size()));
    html.open("a", "href", "#cluster-" + cluster.clusterId(), "tabindex", -1)
        .open("circle", "class", kind, "cx", at(x), "cy", at(y(merit)), "r", 4)
        .element("title", title)
        .close();
    if (labelled) {
      html.element(
          "text", "" + cluster.clusterId(), "class", "id", "x", at(x + 6), "y", at(y(merit) + 4));
    }
    html.close();
  }

  private void axes(Html html) {
    if (axis == null) {
      linearTicks(0, 1).forEach(rate -> level(html, rate, Formatting.percent(rate)));
    } else {
      double min = axis.all().min().value();
      double max = axis.all().max().value();
      for (double value : axis.logarithmic() ? logTicks(min, max) : linearTicks(min, max)) {
        level(html, axis.merit(value), Formatting.number(value));
      }
    }
    for (double size : logTicks(smallest, largest)) {
      html.element("text", Formatting.number(size), "x", at(x(size)), "y", BOTTOM + 19);
    }
  }

  private static void level(Html html, double merit, String label) {
    html.element("path", "", "class", "grid", "d", "M" + LEFT + " " + at(y(merit)) + "H" + RIGHT)
        .element("text", label, "class", "y", "x", LEFT - 6, "y", at(y(merit) + 4));
  }

  /** Returns round numbers in a range: 1, 2 and 5 of each decade if they fit, or else decades. */
  static List<Double> logTicks(double min, double max) {
    int first = (int) Math.floor(Math.log10(min));
    int last = (int) Math.floor(Math.log10(max));
    int stride = 1 + (last - first) / MOST_TICKS;
    List<Integer> factors = max / min <= 300 ? List.of(1, 2, 5) : List.of(1);
    List<Double> ticks = new ArrayList<>();
    for (int power = first; power <= last; power += stride) {
      for (int factor : factors) {
        ticks.add(Double.parseDouble(factor + "e" + power));
      }
    }
    ticks.removeIf(tick -> tick < min || tick > max);
    return ticks.size() > 1 ? ticks : Stream.of(min, max).distinct().toList();
  }

  static List<Double> linearTicks(double min, double max) {
    double least = max / MOST_TICKS - min / MOST_TICKS;
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    double step =
        power * (least <= power ? 1 : least <= 2 * power ? 2 : least <= 5 * power ? 5 : 10);
    if (!(step > 0)) {
      return List.of(min);
    }
    double first = Math.ceil(min / step);
    return IntStream.rangeClosed(0, MOST_TICKS)
        .mapToObj(i -> (first + i) * step)
        .filter(tick -> tick <= max)
        .toList();
  }

  private double x(double size) {
    double length = Math.log((double) largest / smallest);
    double share = length > 0 ? Math.log(size / smallest) / length : 0.5;
    return LEFT + 12 + share * (RIGHT - LEFT - 36);
  }

  private static double y(double merit) {
    return BOTTOM - merit * (BOTTOM - TOP);
  }
}
