package org.struclus.report.overview;

import static org.struclus.report.markup.Html.at;

import java.util.List;
import org.struclus.report.ReportContents.Size;
import org.struclus.report.markup.Formatting;
import org.struclus.report.markup.Html;

/**
 * Plots the size of every cluster by its rank. A few clusters get a bar each. Many get logarithmic
 * axes and one bar for each run of equal sizes, so the plot grows with the root of the molecules.
 */
final class SizePlot {
  private static final int MOST_SINGLE_BARS = 80;
  private static final int LEFT = 50;
  private static final int RIGHT = 540;
  private static final int TOP = 8;
  private static final int BOTTOM = 112;
  private static final double LOG_FLOOR = 0.7;

  private final List<Size> sizes;
  private final boolean logarithmic;
  private final int largest;

  /** Takes at least one cluster, largest first. */
  SizePlot(List<Size> sizes) {
    this.sizes = sizes;
    logarithmic = sizes.size() > MOST_SINGLE_BARS;
    largest = Math.max(1, sizes.get(0).members());
  }

  void write(Html html) {
    html.open("figure", "id", "sizes", "class", "plot")
        .open("svg", "viewBox", "0 0 560 130", "role", "img", "aria-label", "Cluster sizes");
    axes(html);
    for (int from = 0, to; from < sizes.size(); from = to) {
      to = from + 1;
      while (logarithmic
          && to < sizes.size()
          && sizes.get(to).members() == sizes.get(from).members()) {
        to++;
      }
      bar(html, from, to);
    }
    html.close()
        .element(
            "figcaption",
            "Members of each cluster, largest first"
                + (logarithmic ? "; both axes are logarithmic" : ""))
        .close();
  }

  private void bar(Html html, int from, int to) {
    Size first = sizes.get(from);
    double top = y(first.members());
    double width = x(to) - x(from);
    double gap = logarithmic ? 0 : width / 6;
    String which =
        to - from == 1 ? "Cluster " + first.clusterId() : Formatting.count(to - from, "cluster");
    html.open("a", "href", "#cluster-" + first.clusterId(), "tabindex", -1)
        .open(
            "path",
            "class",
            "bar",
            "d",
            "M%s %sV%sH%sV%2$sz".formatted(at(x(from) + gap), BOTTOM, at(top), at(x(to))))
        .element("title", which + ": " + Formatting.count(first.members(), "member"))
        .close()
        .close();
  }

  private void axes(Html html) {
    long step = logarithmic ? 1 : roundStep(largest / 4.0);
    for (long size = step; size <= largest; size = logarithmic ? size * 10 : size + step) {
      html.element("path", "", "class", "grid", "d", "M" + LEFT + " " + at(y(size)) + "H" + RIGHT)
          .element(
              "text", Formatting.count(size), "class", "y", "x", LEFT - 6, "y", at(y(size) + 4));
    }
    step = roundStep(sizes.size() / 10.0);
    for (long rank = 1; rank <= sizes.size(); rank = logarithmic ? rank * 10 : rank + step) {
      // Single bars are labelled with their clusters' ids, which the table has too.
      String label =
          logarithmic ? Formatting.count(rank) : "" + sizes.get((int) rank - 1).clusterId();
      html.element("text", label, "x", at((x(rank - 1) + x(rank)) / 2), "y", BOTTOM + 15);
    }
  }

  private static long roundStep(double least) {
    long power = (long) Math.pow(10, Math.floor(Math.log10(Math.max(1, least))));
    return power * (least <= power ? 1 : least <= 2 * power ? 2 : least <= 5 * power ? 5 : 10);
  }

  private double x(long position) {
    double share =
        logarithmic
            ? Math.log1p((double) position) / Math.log1p(sizes.size())
            : (double) position / Math.max(10, sizes.size());
    return LEFT + share * (RIGHT - LEFT);
  }

  private double y(long size) {
    double share =
        logarithmic
            ? Math.log(Math.max(1, size / LOG_FLOOR)) / Math.log(largest / LOG_FLOOR)
            : (double) size / largest;
    return BOTTOM - share * (BOTTOM - TOP);
  }
}
