package org.struclus.activity;

import java.math.BigDecimal;

/**
 * A finite number with its qualifier. A bound ranks just beyond its number: {@code >99.5} is above
 * 99.5 and below 99.6.
 */
public record Quantity(double value, Qualifier qualifier) implements Comparable<Quantity> {
  public Quantity {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException("A quantity must be finite, but is " + value + ".");
    }
    // Otherwise -0.0 would rank below 0.0.
    value += 0.0;
  }

  public static Quantity exactly(double value) {
    return new Quantity(value, Qualifier.EXACT);
  }

  /** Orders from low to high. {@code ~5} and 5 are tied, though they are not equal. */
  @Override
  public int compareTo(Quantity other) {
    int byValue = Double.compare(value, other.value);
    return byValue != 0 ? byValue : Integer.compare(qualifier.rank(), other.qualifier.rank());
  }

  @Override
  public String toString() {
    return qualifier.symbol() + BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
