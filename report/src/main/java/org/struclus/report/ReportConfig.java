package org.struclus.report;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.struclus.activity.Assay;
import org.struclus.config.ConfigReader;

/**
 * What a report shows. Each count bounds a part of the page.
 *
 * @param assay the measured property, if one is shown
 * @param clusterIds the clusters that get cards, or null for the largest
 */
public record ReportConfig(
    @Nullable Assay assay,
    @Nullable Set<Long> clusterIds,
    int maxClusters,
    int members,
    int noiseSample,
    int maxRows,
    int maxNames) {
  static final String CLUSTER_IDS = "clusterIds";
  static final String MAX_CLUSTERS = "maxClusters";
  static final String MEMBERS = "members";
  static final String NOISE_SAMPLE = "noiseSample";
  static final String MAX_ROWS = "maxRows";
  static final String MAX_NAMES = "maxNames";

  private static final int MOST_CARDS = 2_000;
  // The page is one string in the heap, at a few kilobytes a drawing.
  private static final int MOST_MEMBERS_DRAWN = 10_000;

  public static ReportConfig of(@Nullable Map<String, ?> map) {
    ConfigReader config =
        new ConfigReader(
            map,
            Assay.keysAnd(CLUSTER_IDS, MAX_CLUSTERS, MEMBERS, NOISE_SAMPLE, MAX_ROWS, MAX_NAMES));
    Set<Long> clusterIds = clusterIds(config);
    int cards =
        config
            .integer(MAX_CLUSTERS, 0, MOST_CARDS)
            .orElse(clusterIds == null ? 200 : clusterIds.size());
    int members = config.integer(MEMBERS, 0, 100).orElse(4);
    if (cards * members > MOST_MEMBERS_DRAWN) {
      throw new IllegalArgumentException(
          "%s cards of %s members are more than the %s that one page draws. Lower `%s` or `%s`."
              .formatted(cards, members, MOST_MEMBERS_DRAWN, MAX_CLUSTERS, MEMBERS));
    }
    return new ReportConfig(
        Assay.configured(config).orElse(null),
        clusterIds,
        cards,
        members,
        config.integer(NOISE_SAMPLE, 0, 500).orElse(20),
        config.integer(MAX_ROWS, 0, 50_000).orElse(5_000),
        config.integer(MAX_NAMES, 0, 500_000).orElse(50_000));
  }

  private static @Nullable Set<Long> clusterIds(ConfigReader config) {
    String allowed = "a list of at most " + MOST_CARDS + " cluster ids";
    List<?> items = config.typed(CLUSTER_IDS, List.class, allowed).orElse(null);
    if (items == null) {
      return null;
    }
    Set<Long> ids = new LinkedHashSet<>();
    for (Object item : items) {
      if (!(item instanceof Long || item instanceof Integer) || items.size() > MOST_CARDS) {
        throw config.invalid(CLUSTER_IDS, allowed);
      }
      ids.add(((Number) item).longValue());
    }
    return ids;
  }
}
