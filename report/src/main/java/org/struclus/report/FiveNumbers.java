package org.struclus.report;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.struclus.activity.Quantity;
import org.struclus.activity.ValueScale;
import org.struclus.report.markup.Formatting;

/** The five-number summary of a property's values, each of which may be a bound. */
public record FiveNumbers(
    int count, Quantity min, Quantity lower, Quantity median, Quantity upper, Quantity max) {
  /** Returns null if there is no value. */
  public static @Nullable FiveNumbers of(List<Quantity> ascending, ValueScale scale) {
    if (ascending.isEmpty()) {
      return null;
    }
    return new FiveNumbers(
        ascending.size(),
        ascending.get(0),
        scale.quantile(ascending, 0.25),
        scale.quantile(ascending, 0.5),
        scale.quantile(ascending, 0.75),
        ascending.get(ascending.size() - 1));
  }

  public String rangeAndCount() {
    return range() + ", n\u00a0=\u00a0" + Formatting.count(count);
  }

  public String range() {
    return Formatting.number(min) + " to " + Formatting.number(max);
  }
}
