package org.struclus.report;

import static org.struclus.report.Html.at;

import org.struclus.activity.Quantity;
import org.struclus.activity.ValueScale;

/** Draws box plots on one axis, which spans all values of a property. A bound is at its number. */
record BoxPlot(FiveNumbers all, ValueScale scale) {
  private static final int WIDTH = 180;
  private static final int MARGIN = 3;
  private static final double LOGARITHMIC_RATIO = 1_000;

  /** Whether the axis is logarithmic, as concentrations need. */
  boolean logarithmic() {
    double min = all.min().value();
    return min > 0 && (scale.logarithmic() || all.max().value() / min >= LOGARITHMIC_RATIO);
  }

  /** Draws the box plot of some of the values, with the median of all as a dashed line. */
  void write(Html html, FiveNumbers some) {
    String description =
        "%s: %s, quartiles %s and %s, median %s"
            .formatted(
                Formatting.count(some.count(), "value"),
                some.range(),
                Formatting.number(some.lower()),
                Formatting.number(some.upper()),
                Formatting.number(some.median()));
    html.open("svg", "class", "box", "viewBox", "0 0 " + WIDTH + " 22", "role", "img")
        .element("title", description)
        .element("rect", "", "class", "axis", "width", WIDTH, "height", 22, "rx", 3)
        .element("path", "", "class", "overall", "d", "M" + x(all.median()) + " 0v22")
        .element("path", "", "d", "M" + x(some.min()) + " 7v8m0-4H" + x(some.max()) + "m0-4v8")
        .element("path", "", "d", "M%s 5H%sv12H%1$sz".formatted(x(some.lower()), x(some.upper())))
        .element("path", "", "class", "median", "d", "M" + x(some.median()) + " 3v16")
        .close();
  }

  private String x(Quantity value) {
    double length = scaled(all.max()) - scaled(all.min());
    double share = length > 0 ? (scaled(value) - scaled(all.min())) / length : 0.5;
    return at(MARGIN + share * (WIDTH - 2 * MARGIN));
  }

  private double scaled(Quantity quantity) {
    return logarithmic() ? Math.log(quantity.value()) : quantity.value() / 2;
  }
}
