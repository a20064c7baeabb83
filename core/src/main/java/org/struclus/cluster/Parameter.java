package org.struclus.cluster;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A setting of the algorithm: its key, its type, what it allows and its default.
 *
 * @param <T> one of Integer, Long, Double and Boolean
 */
public final class Parameter<T> {
  /** Higher gives more and tighter clusters. */
  public static final Parameter<Double> RESOLUTION = real("resolution", 0.01, 100, 1);

  /** Smaller clusters are dissolved. */
  public static final Parameter<Integer> MIN_CLUSTER_SIZE =
      count("minClusterSize", 1, Integer.MAX_VALUE, 2);

  /** The share of a graph that a representative must cover to count for it. */
  public static final Parameter<Double> MIN_COVERAGE = real("minCoverage", 0, 1, 0.05).inPaper(0.0);

  /** The most representatives of one cluster. */
  public static final Parameter<Integer> MAX_REPRESENTATIVES =
      count("maxRepresentatives", 1, 100, 8).inPaper(3);

  /** The loop ends here even if it has not converged. */
  public static final Parameter<Integer> MAX_ITERATIONS = count("maxIterations", 1, 1000, 20);

  /** Whether a representative holds no part of a ring without the rest. */
  public static final Parameter<Boolean> COMPLETE_RINGS =
      flag("completeRings", true).inPaper(false);

  /** The same seed and graphs give the same clusters. */
  public static final Parameter<Long> RANDOM_SEED =
      new Parameter<>("randomSeed", Long.class, "an integer", seed -> true, inAll(42L));

  /** Whether support is counted on all graphs instead of on samples. */
  public static final Parameter<Boolean> EXACT_SUPPORT = flag("exactSupport", false).paperOnly();

  /** The chance allowed that sampling misjudges any support in mining one pattern. */
  public static final Parameter<Double> MAX_SUPPORT_ERROR =
      real("maxSupportError", 0.000001, 0.999, 0.5).paperOnly();

  /** The sample that support counting starts with. */
  public static final Parameter<Integer> FIRST_SAMPLE_SIZE =
      count("firstSampleSize", 1, 1_000_000, 30).paperOnly();

  /** The sample at which doubling stops. */
  public static final Parameter<Integer> MAX_SAMPLE_SIZE =
      count("maxSampleSize", 2, 1_000_000, 15_360).paperOnly();

  /** How many patterns are mined for each cluster. */
  public static final Parameter<Integer> CANDIDATES =
      count("candidates", 1, 10_000, 25).paperOnly();

  /** The paper's ls. */
  public static final Parameter<Double> LOW_SUPPORT = real("lowSupport", 0, 1, 0.4).paperOnly();

  /** The paper's hs. */
  public static final Parameter<Double> HIGH_SUPPORT = real("highSupport", 0, 1, 0.99).paperOnly();

  /** The paper's lr. */
  public static final Parameter<Double> LOW_RELATIVE_COVERAGE =
      real("lowRelativeCoverage", 0, 10, 0).paperOnly();

  /** The paper's hr. */
  public static final Parameter<Double> HIGH_RELATIVE_COVERAGE =
      real("highRelativeCoverage", 0, 10, 0.9).paperOnly();

  /** Clusters of a lower relative coverage are split. */
  public static final Parameter<Double> SPLIT_THRESHOLD =
      real("splitThreshold", 0, 10, 0.6).paperOnly();

  /** How often one iteration may split. */
  public static final Parameter<Integer> SPLIT_ROUNDS =
      count("splitRounds", 1, 100, 10).paperOnly();

  /** The paper's sim_min. */
  public static final Parameter<Double> MERGE_SIMILARITY =
      real("mergeSimilarity", 0, 1, 0.3).paperOnly();

  /** The paper's sim_num. */
  public static final Parameter<Integer> MERGE_PAIRS =
      count("mergePairs", 1, 10_000, 3).paperOnly();

  /** The paper's α. */
  public static final Parameter<Double> GRANULARITY_EXPONENT =
      real("granularityExponent", 0, 10, 1).paperOnly();

  /** The paper's β. */
  public static final Parameter<Double> MIN_IMPROVEMENT =
      real("minImprovement", 0, 10, 0.01).paperOnly();

  /** The paper's w. */
  public static final Parameter<Integer> SMOOTHING_WIDTH =
      count("smoothingWidth", 1, 1000, 3).paperOnly();

  /** The paper's s. */
  public static final Parameter<Integer> SMOOTHING_LAG =
      count("smoothingLag", 1, 1000, 3).paperOnly();

  /** The minimum support of pre-clustering. */
  public static final Parameter<Double> PRE_CLUSTER_SUPPORT =
      real("preClusterSupport", 0, 1, 0.03).paperOnly();

  /** How many patterns pre-clustering mines. */
  public static final Parameter<Integer> PRE_CLUSTER_CANDIDATES =
      count("preClusterCandidates", 1, 10_000, 60).paperOnly();

  /** How many dissimilar sets pre-clustering draws. */
  public static final Parameter<Integer> PRE_CLUSTER_TRIALS =
      count("preClusterTrials", 1, 1000, 10).paperOnly();

  /** Whether every rule in which the preset departs from the paper is switched off. */
  public static final Parameter<Boolean> AS_PUBLISHED = flag("asPublished", false).paperOnly();

  /** Every parameter. */
  public static final List<Parameter<?>> ALL =
      List.of(
          RESOLUTION,
          MIN_CLUSTER_SIZE,
          MIN_COVERAGE,
          MAX_REPRESENTATIVES,
          MAX_ITERATIONS,
          COMPLETE_RINGS,
          RANDOM_SEED,
          EXACT_SUPPORT,
          MAX_SUPPORT_ERROR,
          FIRST_SAMPLE_SIZE,
          MAX_SAMPLE_SIZE,
          CANDIDATES,
          LOW_SUPPORT,
          HIGH_SUPPORT,
          LOW_RELATIVE_COVERAGE,
          HIGH_RELATIVE_COVERAGE,
          SPLIT_THRESHOLD,
          SPLIT_ROUNDS,
          MERGE_SIMILARITY,
          MERGE_PAIRS,
          GRANULARITY_EXPONENT,
          MIN_IMPROVEMENT,
          SMOOTHING_WIDTH,
          SMOOTHING_LAG,
          PRE_CLUSTER_SUPPORT,
          PRE_CLUSTER_CANDIDATES,
          PRE_CLUSTER_TRIALS,
          AS_PUBLISHED);

  private final String key;
  private final Class<T> type;
  private final String allowed;
  private final Predicate<T> check;
  // Only for the presets that read this parameter.
  private final Map<Preset, T> defaults;

  private Parameter(
      String key, Class<T> type, String allowed, Predicate<T> check, Map<Preset, T> defaults) {
    this.key = key;
    this.type = type;
    this.allowed = allowed;
    this.check = check;
    this.defaults = defaults;
  }

  /** Returns the name by which users set it. */
  public String key() {
    return key;
  }

  public Class<T> type() {
    return type;
  }

  /** Describes the values it takes, such as "a number from 0 to 1". */
  public String allowed() {
    return allowed;
  }

  @Override
  public String toString() {
    return key;
  }

  boolean accepts(T value) {
    return check.test(value);
  }

  /** Returns null if the preset does not read this parameter. */
  @Nullable T defaultIn(Preset preset) {
    return defaults.get(preset);
  }

  /** Names the presets that read this parameter. */
  String presets() {
    return defaults.keySet().stream()
        .map(preset -> "'" + preset.key() + "'")
        .collect(Collectors.joining(" or "));
  }

  private static <T> Map<Preset, T> inAll(T value) {
    Map<Preset, T> defaults = new EnumMap<>(Preset.class);
    for (Preset preset : Preset.values()) {
      defaults.put(preset, value);
    }
    return defaults;
  }

  private Parameter<T> inPaper(T value) {
    Map<Preset, T> changed = new EnumMap<>(defaults);
    changed.put(Preset.PAPER, value);
    return new Parameter<>(key, type, allowed, check, changed);
  }

  private Parameter<T> paperOnly() {
    Map<Preset, T> changed = new EnumMap<>(defaults);
    changed.keySet().retainAll(List.of(Preset.PAPER));
    return new Parameter<>(key, type, allowed, check, changed);
  }

  private static Parameter<Double> real(String key, double min, double max, double value) {
    String allowed = "a number from " + plain(min) + " to " + plain(max);
    return new Parameter<>(key, Double.class, allowed, x -> x >= min && x <= max, inAll(value));
  }

  private static Parameter<Integer> count(String key, int min, int max, int value) {
    String allowed = "an integer from " + min + " to " + max;
    return new Parameter<>(key, Integer.class, allowed, x -> x >= min && x <= max, inAll(value));
  }

  private static Parameter<Boolean> flag(String key, boolean value) {
    return new Parameter<>(key, Boolean.class, "true or false", x -> true, inAll(value));
  }

  private static String plain(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }
}
