package org.struclus.report;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.struclus.activity.Assay;
import org.struclus.config.ConfigReader;

/**
 * What a report shows. Each count bounds a part of the page, and {@link PageLimits} chooses those
 * that are null.
 *
 * @param assay the measured property, if one is shown
 * @param properties the other properties that the page holds, or null for all
 * @param clusterIds the clusters whose members are drawn, or null for the best and the largest
 */
public record ReportConfig(
    @Nullable Assay assay,
    @Nullable Set<String> properties,
    @Nullable Set<Long> clusterIds,
    @Nullable Integer maxMolecules,
    @Nullable Integer maxClusters,
    @Nullable Integer members,
    @Nullable Integer noiseSample,
    @Nullable Integer maxCores,
    int maxRows,
    int maxNames) {
  static final String PROPERTIES = "properties";
  static final String CLUSTER_IDS = "clusterIds";
  static final String MAX_MOLECULES = "maxMolecules";
  static final String MAX_CLUSTERS = "maxClusters";
  static final String MEMBERS = "members";
  static final String NOISE_SAMPLE = "noiseSample";
  static final String MAX_CORES = "maxCores";
  static final String MAX_ROWS = "maxRows";
  static final String MAX_NAMES = "maxNames";

  private static final int MOST_CLUSTERS = 2_000;
  // The page is one string in the heap.
  private static final int MOST_DRAWN = 50_000;

  public static ReportConfig of(@Nullable Map<String, ?> map) {
    ConfigReader config =
        new ConfigReader(
            map,
            Assay.keysAnd(
                PROPERTIES,
                CLUSTER_IDS,
                MAX_MOLECULES,
                MAX_CLUSTERS,
                MEMBERS,
                NOISE_SAMPLE,
                MAX_CORES,
                MAX_ROWS,
                MAX_NAMES));
    return new ReportConfig(
        Assay.configured(config).orElse(null),
        properties(config),
        clusterIds(config),
        config.integer(MAX_MOLECULES, 0, MOST_DRAWN).orElse(null),
        config.integer(MAX_CLUSTERS, 0, MOST_CLUSTERS).orElse(null),
        config.integer(MEMBERS, 0, MOST_DRAWN).orElse(null),
        config.integer(NOISE_SAMPLE, 0, MOST_DRAWN).orElse(null),
        config.integer(MAX_CORES, 0, MOST_DRAWN).orElse(null),
        config.integer(MAX_ROWS, 0, 50_000).orElse(1_000),
        config.integer(MAX_NAMES, 0, 500_000).orElse(50_000));
  }

  private static @Nullable Set<String> properties(ConfigReader config) {
    String allowed = "a list of property names, which may be empty";
    List<?> items = config.typed(PROPERTIES, List.class, allowed).orElse(null);
    if (items == null) {
      return null;
    }
    Set<String> names = new LinkedHashSet<>();
    for (Object item : items) {
      if (!(item instanceof String name)) {
        throw config.invalid(PROPERTIES, allowed);
      }
      names.add(name);
    }
    return names;
  }

  private static @Nullable Set<Long> clusterIds(ConfigReader config) {
    String allowed = "a list of at most " + MOST_CLUSTERS + " cluster ids";
    return config
        .integers(CLUSTER_IDS, MOST_CLUSTERS, allowed)
        .map(LinkedHashSet::new)
        .orElse(null);
  }
}
