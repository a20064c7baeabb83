package org.struclus.procedures.config;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.struclus.config.ConfigReader;
import org.struclus.procedures.config.ClusterConfig.Source;
import org.struclus.procedures.store.StoredModel.Keys;

/**
 * The validated configuration of {@code struclus.assign}. What is null is as in the clustering.
 *
 * @param nodes the element ids of the nodes to assign, if the user listed them; may be empty
 */
public record AssignConfig(
    @Nullable String dataset,
    @Nullable List<String> nodes,
    @Nullable SchemaMapping mapping,
    @Nullable Source source,
    int concurrency) {
  private static final List<String> KEYS =
      List.of(Keys.DATASET, Keys.NODES, Keys.SCHEMA, Keys.SOURCE, ClusterConfig.CONCURRENCY);

  /** Reads the user's map. A concurrency above the pool's size is lowered to it. */
  public static AssignConfig of(@Nullable Map<String, ?> map, int poolSize) {
    ConfigReader config = new ConfigReader(map, KEYS);
    return new AssignConfig(
        config.string(Keys.DATASET).orElse(null),
        ClusterConfig.nodes(config),
        config.has(Keys.SCHEMA) ? SchemaMapping.of(config) : null,
        config.choice(Keys.SOURCE, Source.class).orElse(null),
        ClusterConfig.concurrency(config, poolSize));
  }

  /** Fills in what the user left out from the properties of the clustering's node. */
  public ReadScope scope(Map<String, Object> clustering) {
    ReadScope run = ReadScope.ofStored(clustering);
    SchemaMapping ofRun = run.mapping();
    if (mapping != null && mapping.kind() != ofRun.kind()) {
      throw new IllegalArgumentException(
          "The `schema` describes a %s, but each member of the clustering '%s' is a %s."
              .formatted(
                  ConfigReader.nameOf(mapping.kind()),
                  clustering.get(Keys.NAME),
                  ConfigReader.nameOf(ofRun.kind())));
    }
    return new ReadScope(
        dataset == null && nodes == null ? ownDataset(clustering) : dataset,
        nodes,
        Objects.requireNonNullElse(mapping, ofRun),
        Objects.requireNonNullElse(source, run.source()));
  }

  private static @Nullable String ownDataset(Map<String, Object> clustering) {
    if (!clustering.containsKey(Keys.NODES)) {
      return clustering.get(Keys.DATASET) instanceof String own ? own : null;
    } else if (clustering.get(Keys.COMMON_DATASET) instanceof String common) {
      return common;
    }
    throw new IllegalArgumentException(
        "The clustering '%s' was made from `nodes` that share no dataset. Say what to assign with `dataset` or `nodes`."
            .formatted(clustering.get(Keys.NAME)));
  }
}
