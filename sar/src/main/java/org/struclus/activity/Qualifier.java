package org.struclus.activity;

import org.jspecify.annotations.Nullable;

/** What stands before a number. Of equal numbers, those with an earlier qualifier are lower. */
public enum Qualifier {
  LESS("<", -1),
  AT_MOST("<=", -1),
  EXACT("", 0),
  /** Counts as exact. */
  ABOUT("~", 0),
  AT_LEAST(">=", 1),
  MORE(">", 1);

  private final String symbol;
  private final int side;

  Qualifier(String symbol, int side) {
    this.symbol = symbol;
    this.side = side;
  }

  /** Returns {@code ">"} or {@code "<"} for a bound, and null for any other value. */
  public @Nullable String bound() {
    return side == 0 ? null : side > 0 ? ">" : "<";
  }

  /** Returns how it is written, which is empty for an exact value. */
  public String symbol() {
    return symbol;
  }

  /** Returns 1 if the true value may be any higher one, -1 if any lower one, and else 0. */
  int side() {
    return side;
  }

  /** Tells whether the number itself is ruled out. */
  boolean isStrict() {
    return this == LESS || this == MORE;
  }

  /** Returns 0 for the values that count as exact, and else their distance from those. */
  int rank() {
    return isStrict() ? 2 * side : side;
  }

  /** Returns the qualifier of the number with the other sign. */
  Qualifier negated() {
    return switch (this) {
      case LESS -> MORE;
      case AT_MOST -> AT_LEAST;
      case AT_LEAST -> AT_MOST;
      case MORE -> LESS;
      case EXACT, ABOUT -> this;
    };
  }

  /** Returns the qualifier of a sum or a mean, or null if the two bounds leave it open. */
  @Nullable Qualifier plus(Qualifier other) {
    if (side * other.side < 0) {
      return null;
    }
    return (Math.abs(other.rank()) > Math.abs(rank()) || this == EXACT) ? other : this;
  }
}
