package org.struclus.procedures.pairs;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.struclus.activity.Assay;
import org.struclus.config.ConfigReader;

/**
 * The keys of {@code struclus.pairs}.
 *
 * @param clusterIds ascending, or null for all
 */
public record PairsConfig(
    @Nullable Assay assay, @Nullable List<Long> clusterIds, double minDifference, long limit) {
  private static final String CLUSTER_IDS = "clusterIds";
  private static final String MIN_DIFFERENCE = "minDifference";
  private static final String LIMIT = "limit";

  public static PairsConfig of(@Nullable Map<String, ?> map) {
    ConfigReader config = new ConfigReader(map, Assay.keysAnd(CLUSTER_IDS, MIN_DIFFERENCE, LIMIT));
    Assay assay = Assay.configured(config).orElse(null);
    if (assay == null && config.has(MIN_DIFFERENCE)) {
      throw new IllegalArgumentException(
          "The configuration key `minDifference` needs `property`, the name of the measured property.");
    }
    return new PairsConfig(
        assay,
        config.integers(CLUSTER_IDS, Integer.MAX_VALUE, "a list of cluster ids").orElse(null),
        notNegative(config, MIN_DIFFERENCE, Double.class, "a number", 0.0),
        notNegative(config, LIMIT, Long.class, "an integer", Long.MAX_VALUE));
  }

  private static <T extends Number> T notNegative(
      ConfigReader config, String key, Class<T> type, String kind, T otherwise) {
    String allowed = kind + " that is not negative";
    T value = config.typed(key, type, allowed).orElse(otherwise);
    if (value.doubleValue() < 0) {
      throw config.invalid(key, allowed);
    }
    return value;
  }
}
