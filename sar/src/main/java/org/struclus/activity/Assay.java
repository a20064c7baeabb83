package org.struclus.activity;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.struclus.annotation.Internal;
import org.struclus.config.ConfigReader;
import org.struclus.config.RepeatedValues;
import org.struclus.config.Suggestions;

/**
 * A measured property, and how its values are judged. It is immutable.
 *
 * <pre>{@code
 * Assay potency = Assay.of("IC50 (nM)").withThreshold(100); // Lower is better, by the name.
 * Assay screen = Assay.of("outcome").withActiveClasses(List.of("CA", "CM"));
 * }</pre>
 */
public final class Assay {
  static final String PROPERTY = "property";
  static final String BETTER = "better";
  static final String ACTIVE = "active";

  private final String property;
  private final ValueScale scale;
  private final @Nullable Double threshold;
  private final List<String> activeClasses;
  private final ActiveClasses classes;

  private Assay(
      String property, ValueScale scale, @Nullable Double threshold, List<String> activeClasses) {
    this.property = property;
    this.scale = scale;
    this.threshold = threshold;
    this.activeClasses = activeClasses;
    classes =
        activeClasses.isEmpty()
            ? ActiveClasses.ofBooleans(scale.better())
            : ActiveClasses.named(activeClasses);
  }

  /**
   * Takes direction and scale from the name. IC50, Ki, MIC and their like are concentrations, of
   * which lower is better. Of anything else, such as pIC50, higher is better.
   */
  public static Assay of(String property) {
    return new Assay(property, AssayNames.scale(property), null, List.of());
  }

  /** Returns the configuration keys that {@link #configured} reads, followed by a call's own. */
  @Internal
  public static List<String> keysAnd(String... others) {
    List<String> keys = new ArrayList<>(List.of(PROPERTY, BETTER, ACTIVE));
    keys.addAll(List.of(others));
    return List.copyOf(keys);
  }

  /** Returns the assay of a configuration, unless that has no {@code property}. */
  @Internal
  public static Optional<Assay> configured(ConfigReader config) {
    return AssayKeys.read(config);
  }

  public Assay withBetter(Better better) {
    return new Assay(
        property, new ValueScale(better, scale.logarithmic()), threshold, activeClasses);
  }

  /** Counts the values as active that are at least this good. */
  public Assay withThreshold(double threshold) {
    return new Assay(property, scale, Quantity.exactly(threshold).value(), List.of());
  }

  /** Reads all values as classes, of which these are the active ones, best first. */
  public Assay withActiveClasses(List<?> names) {
    if (names.isEmpty()) {
      throw new IllegalArgumentException("At least one class must be active.");
    }
    return new Assay(property, scale, null, names.stream().map(RawValues::text).toList());
  }

  public String property() {
    return property;
  }

  public Better better() {
    return scale.better();
  }

  @Internal
  public ValueScale scale() {
    return scale;
  }

  /** Reads a molecule's value, or all of them if it has a list or was imported with repeats. */
  @Internal
  public Measurement read(Function<String, @Nullable Object> properties) {
    Object value = properties.apply(property);
    return value == null
        ? Measurement.NONE
        : combine(RawValues.of(value, properties.apply(property + RepeatedValues.SUFFIX)));
  }

  /** Tells whether a molecule is active, or null if nothing decides that. */
  @Internal
  public @Nullable Boolean isActive(Measurement measurement) {
    Quantity quantity = measurement.quantity();
    if (quantity != null) {
      return threshold == null ? null : scale.reaches(quantity, threshold);
    }
    int grade = classes.grade(measurement.words());
    return grade == ActiveClasses.UNREADABLE ? null : grade > 0;
  }

  /** Returns 1 for the best class, less for other active ones, 0 for inactive, and else NaN. */
  @Internal
  public double meritOfClass(Measurement measurement) {
    int grade = classes.grade(measurement.words());
    return grade == ActiveClasses.UNREADABLE
        ? Double.NaN
        : (double) grade / Math.max(1, activeClasses.size());
  }

  /** Says in words which values are active, where any can be. */
  @Internal
  public String meaningOfActive() {
    boolean higher = better() == Better.HIGHER;
    if (threshold != null) {
      return (higher ? "at least " : "at most ") + Quantity.exactly(threshold);
    }
    String flag = higher ? "1 or true" : "0 or false";
    return activeClasses.isEmpty() ? flag : String.join(" or ", activeClasses);
  }

  /** Returns the error for a clustering whose members have these properties, but not this one. */
  @Internal
  public IllegalArgumentException missingFrom(String clustering, Collection<String> properties) {
    return new IllegalArgumentException(
        "No member of the clustering '%s' has the property '%s'. %s"
            .formatted(
                clustering,
                property,
                Suggestions.among("properties", property, new TreeSet<>(properties))));
  }

  Measurement combine(List<Object> values) {
    List<Quantity> numbers = new ArrayList<>();
    List<String> words = new ArrayList<>();
    for (Object value : values) {
      Quantity number = activeClasses.isEmpty() ? RawValues.quantity(value) : null;
      if (number != null) {
        numbers.add(number);
      } else {
        words.add(RawValues.text(value));
      }
    }
    numbers.sort(ValueScale.ASCENDING);
    return new Measurement(
        numbers.isEmpty() ? null : scale.quantile(numbers, 0.5),
        numbers.stream().allMatch(Assay::isZeroOrOne),
        List.copyOf(words));
  }

  @Nullable Double threshold() {
    return threshold;
  }

  List<String> activeClasses() {
    return activeClasses;
  }

  ActiveClasses classes() {
    return classes;
  }

  private static boolean isZeroOrOne(Quantity number) {
    return number.qualifier() == Qualifier.EXACT && (number.value() == 0 || number.value() == 1);
  }
}
