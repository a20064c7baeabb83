package org.struclus.procedures.config;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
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
    @Nullable Mapping mapping,
    @Nullable Source source,
    int concurrency) {
  private static final List<String> KEYS =
      List.of(Keys.DATASET, Keys.NODES, Keys.SCHEMA, Keys.SOURCE, ClusterConfig.CONCURRENCY);
  private static final List<String> STORED_KEYS =
      List.of(Keys.DATASET, Keys.COMMON_DATASET, Keys.NODES, Keys.SCHEMA, Keys.SOURCE);

  /** Reads the user's map. A concurrency above the pool's size is lowered to it. */
  public static AssignConfig of(@Nullable Map<String, ?> map, int poolSize) {
    ConfigReader config = new ConfigReader(map, KEYS);
    return new AssignConfig(
        config.string(Keys.DATASET).orElse(null),
        ClusterConfig.nodes(config),
        config.has(Keys.SCHEMA) ? Mapping.of(config) : null,
        config.choice(Keys.SOURCE, Source.class).orElse(null),
        ClusterConfig.concurrency(config, poolSize));
  }

  /** Fills in what the user left out from the properties of the clustering's node. */
  public Scope scope(Map<String, Object> clustering) {
    Map<String, Object> stored = new HashMap<>(clustering);
    Mapping.fromProperties(clustering).ifPresent(schema -> stored.put(Keys.SCHEMA, schema));
    stored.keySet().retainAll(STORED_KEYS);
    ConfigReader run = new ConfigReader(stored, STORED_KEYS);
    Mapping ofRun = Mapping.of(run);
    if (mapping != null && mapping.kind() != ofRun.kind()) {
      throw new IllegalArgumentException(
          "The `schema` describes a %s, but each member of the clustering '%s' is a %s."
              .formatted(
                  ConfigReader.nameOf(mapping.kind()),
                  clustering.get(Keys.NAME),
                  ConfigReader.nameOf(ofRun.kind())));
    }
    return new Scope(
        dataset == null && nodes == null ? ownDataset(run, clustering.get(Keys.NAME)) : dataset,
        nodes,
        Objects.requireNonNullElse(mapping, ofRun),
        source != null ? source : run.choice(Keys.SOURCE, Source.class).orElse(Source.AUTO));
  }

  private static @Nullable String ownDataset(ConfigReader run, @Nullable Object name) {
    if (!run.has(Keys.NODES)) {
      return run.string(Keys.DATASET).orElse(null);
    }
    return run.string(Keys.COMMON_DATASET)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "The clustering '"
                        + name
                        + "' was made from `nodes` that share no dataset."
                        + " Say what to assign with `dataset` or `nodes`."));
  }
}
