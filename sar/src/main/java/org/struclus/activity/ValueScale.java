package org.struclus.activity;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.struclus.annotation.Internal;

/**
 * How the numbers of a property are compared. Ranks need no logarithm, so a concentration of zero
 * or below keeps its place among the others.
 *
 * @param logarithmic whether the numbers are concentrations
 */
@Internal
public record ValueScale(Better better, boolean logarithmic) {
  /** From low to high, and with no tie between values that differ. */
  public static final Comparator<Quantity> ASCENDING =
      Comparator.comparingDouble(Quantity::value).thenComparing(Quantity::qualifier);

  private static final MathContext DIGITS = new MathContext(12, RoundingMode.HALF_EVEN);

  public Comparator<Quantity> bestFirst() {
    return better == Better.LOWER ? Comparator.naturalOrder() : Comparator.reverseOrder();
  }

  /**
   * Returns by how much the second value is better than the first, in log units for concentrations.
   *
   * @return null if nothing can be said: both are bounds to one side, or a concentration is not
   *     positive
   */
  public @Nullable Quantity gain(Quantity from, Quantity to) {
    Quantity high = better == Better.HIGHER ? to : from;
    Quantity low = better == Better.HIGHER ? from : to;
    Qualifier qualifier = high.qualifier().plus(low.qualifier().negated());
    if (qualifier == null || (logarithmic && Math.min(high.value(), low.value()) <= 0)) {
      return null;
    }
    double gain = logarithmic ? Math.log10(high.value() / low.value()) : high.value() - low.value();
    return Double.isFinite(gain) ? new Quantity(rounded(gain), qualifier) : null;
  }

  /** Tells whether a value is at least as good as a threshold, or null if its bound is open. */
  public @Nullable Boolean reaches(Quantity quantity, double threshold) {
    int sign = better == Better.HIGHER ? 1 : -1;
    int towardsBetter = sign * quantity.qualifier().side();
    boolean reaches =
        quantity.value() == threshold
            ? (towardsBetter >= 0 || !quantity.qualifier().isStrict())
            : sign * Double.compare(quantity.value(), threshold) > 0;
    boolean open = reaches ? towardsBetter < 0 : towardsBetter > 0;
    return open ? null : reaches;
  }

  /**
   * Returns the value at a share of the ranks, such as 0.5 for the median. Between two ranks it is
   * interpolated as in R and spreadsheets, on this scale, and is a bound if either of the two is.
   *
   * @param ascending at least one value
   */
  public Quantity quantile(List<Quantity> ascending, double share) {
    double position = share * (ascending.size() - 1);
    Quantity low = ascending.get((int) position);
    Quantity high = ascending.get((int) Math.ceil(position));
    double weight = position - (int) position;
    double between =
        logarithmic && low.value() > 0
            ? Math.pow(
                10, (1 - weight) * Math.log10(low.value()) + weight * Math.log10(high.value()))
            : (1 - weight) * low.value() + weight * high.value();
    return new Quantity(
        low.value() == high.value() ? low.value() : rounded(between),
        requireNonNullElse(low.qualifier().plus(high.qualifier()), Qualifier.ABOUT));
  }

  // 7.3 - 6.3 must reach a threshold of 1, and the mean of 2 and 50 must tie with a measured 10.
  private static double rounded(double computed) {
    return Double.isFinite(computed)
        ? BigDecimal.valueOf(computed).round(DIGITS).doubleValue()
        : Double.MAX_VALUE;
  }
}
