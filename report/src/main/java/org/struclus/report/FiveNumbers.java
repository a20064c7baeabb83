package org.struclus.report;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.jspecify.annotations.Nullable;

/** The five-number summary of a property's values. */
record FiveNumbers(int count, double min, double lower, double median, double upper, double max) {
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

  String range() {
    return Formatting.number(min) + " to " + Formatting.number(max);
  }
}
