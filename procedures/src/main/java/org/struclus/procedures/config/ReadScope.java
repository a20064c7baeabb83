package org.struclus.procedures.config;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.struclus.config.ConfigReader;
import org.struclus.procedures.config.ClusterConfig.Source;
import org.struclus.procedures.store.StoredModel.Keys;

/**
 * Which nodes a call reads, and how.
 *
 * @param dataset null for all datasets
 * @param nodes the element ids of the nodes, if the user listed them
 */
public record ReadScope(
    @Nullable String dataset, @Nullable List<String> nodes, SchemaMapping mapping, Source source) {

  /**
   * Returns how a stored clustering read its members, from the properties of its node. It selects
   * nothing.
   */
  public static ReadScope ofStored(Map<String, Object> clustering) {
    List<String> keys = List.of(Keys.SCHEMA, Keys.SOURCE);
    Map<String, Object> stored = new HashMap<>(clustering);
    SchemaMapping.fromProperties(clustering).ifPresent(schema -> stored.put(Keys.SCHEMA, schema));
    stored.keySet().retainAll(keys);
    ConfigReader run = new ConfigReader(stored, keys);
    return new ReadScope(
        null,
        null,
        SchemaMapping.of(run),
        run.choice(Keys.SOURCE, Source.class).orElse(Source.AUTO));
  }

  public static ReadScope of(ClusterConfig config) {
    return new ReadScope(config.dataset(), config.nodes(), config.mapping(), config.source());
  }
}
