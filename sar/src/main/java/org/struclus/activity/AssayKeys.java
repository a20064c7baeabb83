package org.struclus.activity;

import java.util.List;
import java.util.Optional;
import org.struclus.config.ConfigReader;

/** Reads the keys that mean the same wherever activity is used. */
final class AssayKeys {
  private static final String ALLOWED =
      "a number, which active values are at least as good as, or a list of the active classes";

  private AssayKeys() {}

  static Optional<Assay> read(ConfigReader config) {
    Assay named = config.string(Assay.PROPERTY).map(Assay::of).orElse(null);
    if (named == null) {
      for (String key : List.of(Assay.BETTER, Assay.ACTIVE)) {
        if (config.has(key)) {
          throw new IllegalArgumentException(
              "The configuration key `%s` needs `%s`, the name of the measured property."
                  .formatted(key, Assay.PROPERTY));
        }
      }
      return Optional.empty();
    }
    Assay directed = config.choice(Assay.BETTER, Better.class).map(named::withBetter).orElse(named);
    return Optional.of(
        config
            .typed(Assay.ACTIVE, Object.class, ALLOWED)
            .map(active -> withActive(directed, active, config))
            .orElse(directed));
  }

  private static Assay withActive(Assay assay, Object active, ConfigReader config) {
    Quantity number = active instanceof List<?> ? null : RawValues.quantity(active);
    if (number != null && number.qualifier() == Qualifier.EXACT) {
      return assay.withThreshold(number.value());
    }
    List<?> classes = active instanceof List<?> list ? list : List.of(active);
    if (number != null || classes.isEmpty() || !classes.stream().allMatch(AssayKeys::isClass)) {
      throw config.invalid(Assay.ACTIVE, ALLOWED);
    }
    return assay.withActiveClasses(classes);
  }

  private static boolean isClass(Object item) {
    return item instanceof Number
        || item instanceof Boolean
        || (item instanceof String text && !text.isBlank());
  }
}
