package org.struclus.activity;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.struclus.annotation.Internal;

/**
 * One molecule's values of a property. Whether a word is a class or cannot be read depends on the
 * other molecules: "inactive" is a class beside "active", and no value beside 0.5.
 *
 * @param quantity the median of its numbers, or null if it has none
 * @param zeroOrOne whether each of those numbers is 0 or 1
 * @param words its other values. Where the active classes are named, these are all its values
 */
@Internal
public record Measurement(@Nullable Quantity quantity, boolean zeroOrOne, List<String> words) {
  /** That of a molecule without the property. */
  public static final Measurement NONE = new Measurement(null, true, List.of());

  public boolean isEmpty() {
    return quantity == null && words.isEmpty();
  }
}
