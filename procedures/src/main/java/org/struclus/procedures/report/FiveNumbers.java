package org.struclus.procedures.report;

import static org.struclus.procedures.report.Html.at;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.jspecify.annotations.Nullable;

/** The five-number summary of a property's values, and its box plot. */
record FiveNumbers(int count, double min, double lower, double median, double upper, double max) {
  private static final int WIDTH = 180;
  private static final int MARGIN = 3;
  private static final double LOGARITHMIC_RATIO = 1_000;

  /** Returns null if there is no value. Quartiles are interpolated as in R and spreadsheets. */
  static @Nullable FiveNumbers of(DoubleArrayList values) {
    if (values.isEmpty()) {
      return null;
    }
    Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
    // Halved, so that the difference of two values is finite.
    percentile.setData(values.doubleStream().map(value -> value / 2).toArray());
    return new FiveNumbers(
        values.size(),
        values.doubleStream().min().orElseThrow(),
        2 * percentile.evaluate(25),
        2 * percentile.evaluate(50),
        2 * percentile.evaluate(75),
        values.doubleStream().max().orElseThrow());
  }

  /** Whether an axis over these values is logarithmic, as concentrations need. */
  boolean logarithmic() {
    return min > 0 && max / min >= LOGARITHMIC_RATIO;
  }

  String range() {
    return Formatting.number(min) + " to " + Formatting.number(max);
  }

  /** Draws the box plot on the axis of all values, with their median as a dashed line. */
  void plot(Html html, FiveNumbers all) {
    String description =
        "%s: %s, quartiles %s and %s, median %s"
            .formatted(
                Formatting.count(count, "value"),
                range(),
                Formatting.number(lower),
                Formatting.number(upper),
                Formatting.number(median));
    html.open("svg", "class", "box", "viewBox", "0 0 " + WIDTH + " 22", "role", "img")
        .element("title", description)
        .element("rect", "", "class", "axis", "width", WIDTH, "height", 22, "rx", 3)
        .element("path", "", "class", "overall", "d", "M" + all.x(all.median) + " 0v22")
        .element("path", "", "d", "M" + all.x(min) + " 7v8m0-4H" + all.x(max) + "m0-4v8")
        .element("path", "", "d", "M%s 5H%sv12H%1$sz".formatted(all.x(lower), all.x(upper)))
        .element("path", "", "class", "median", "d", "M" + all.x(median) + " 3v16")
        .close();
  }

  private String x(double value) {
    double length = scaled(max) - scaled(min);
    double share = length > 0 ? (scaled(value) - scaled(min)) / length : 0.5;
    return at(MARGIN + share * (WIDTH - 2 * MARGIN));
  }

  private double scaled(double value) {
    return logarithmic() ? Math.log(Math.max(min, value)) : value / 2;
  }
}
