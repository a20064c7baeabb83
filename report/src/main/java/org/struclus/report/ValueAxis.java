package org.struclus.report;

import org.struclus.activity.Better;
import org.struclus.activity.ValueScale;

/** The one axis of a page's plots and colours. It spans all numbers of a property. */
public record ValueAxis(FiveNumbers all, ValueScale scale) {
  private static final double LOGARITHMIC_RATIO = 1_000;

  /** Whether the axis is logarithmic, as concentrations need. */
  public boolean logarithmic() {
    double min = all.min().value();
    return min > 0 && (scale.logarithmic() || all.max().value() / min >= LOGARITHMIC_RATIO);
  }

  /** Returns a number's place, from 0 for the lowest to 1 for the highest. */
  public double share(double value) {
    double start = scaled(all.min().value());
    double length = scaled(all.max().value()) - start;
    return length > 0 ? (scaled(value) - start) / length : 0.5;
  }

  /** Returns a number's place, from 0 for the worst to 1 for the best. */
  public double merit(double value) {
    return scale.better() == Better.HIGHER ? share(value) : 1 - share(value);
  }

  // Halved, so that no difference overflows.
  private double scaled(double value) {
    return logarithmic() ? Math.log(value) : value / 2;
  }
}
