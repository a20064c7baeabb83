package org.struclus.launcher.commands;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say what a report's page holds. */
public final class PageOptions {
  @Mixin AssayOptions assay = new AssayOptions();

  @Option(
      names = "--cluster-ids",
      paramLabel = "ID",
      split = ",",
      description =
          "The clusters whose members are drawn. Default: all, or the best and the largest.")
  @Nullable List<Long> clusterIds;

  @Option(
      names = "--max-clusters",
      paramLabel = "N",
      description = "The most clusters whose members are drawn.")
  @Nullable Integer maxClusters;

  @Option(
      names = "--members",
      paramLabel = "N",
      description = "The most members drawn of a cluster.")
  @Nullable Integer members;

  @Option(names = "--max-molecules", paramLabel = "N", description = "The most molecules drawn.")
  @Nullable Integer maxMolecules;

  @Option(names = "--max-cores", paramLabel = "N", description = "The most cores on the map.")
  @Nullable Integer maxCores;

  @Option(
      names = "--properties",
      paramLabel = "NAME",
      split = ",",
      arity = "0..1",
      description = "The other properties that the page holds, or none. Default: all.")
  @Nullable List<String> properties;

  /** Returns them as keys of {@code struclus.report}. */
  public Map<String, @Nullable Object> config() {
    Map<String, @Nullable Object> config = new HashMap<>(assay.config());
    config.put("clusterIds", clusterIds);
    config.put("maxClusters", maxClusters);
    config.put("members", members);
    config.put("maxMolecules", maxMolecules);
    config.put("maxCores", maxCores);
    config.put("properties", properties);
    return config;
  }
}
