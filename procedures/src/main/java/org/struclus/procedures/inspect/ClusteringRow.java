package org.struclus.procedures.inspect;

import java.time.ZonedDateTime;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.struclus.procedures.config.ClusterConfig;
import org.struclus.procedures.config.SchemaMapping;
import org.struclus.procedures.store.StoredModel.Keys;

/** A row of {@code struclus.list} and {@code struclus.drop}. What the node lacks is null. */
public record ClusteringRow(
    @Nullable String name,
    @Nullable String dataset,
    @Nullable Long moleculeCount,
    @Nullable Long clusterCount,
    @Nullable Long noiseCount,
    @Nullable Double coverage,
    @Nullable ZonedDateTime createdAt,
    @Nullable Long formatVersion,
    Map<String, Object> configuration) {

  public static ClusteringRow of(Node clustering) {
    return new ClusteringRow(
        property(clustering, Keys.NAME, String.class),
        property(clustering, Keys.DATASET, String.class),
        property(clustering, Keys.MOLECULE_COUNT, Long.class),
        property(clustering, Keys.CLUSTER_COUNT, Long.class),
        property(clustering, Keys.NOISE_COUNT, Long.class),
        property(clustering, Keys.COVERAGE, Double.class),
        property(clustering, Keys.CREATED_AT, ZonedDateTime.class),
        property(clustering, Keys.FORMAT_VERSION, Long.class),
        configuration(clustering));
  }

  private static Map<String, Object> configuration(Node clustering) {
    Map<String, Object> map = new HashMap<>(clustering.getAllProperties());
    SchemaMapping.fromProperties(map).ifPresent(schema -> map.put(Keys.SCHEMA, schema));
    map.keySet().retainAll(ClusterConfig.KEYS);
    return map;
  }

  private static <T> @Nullable T property(Node node, String key, Class<T> type) {
    Object value = node.getProperty(key, null);
    return type.isInstance(value) ? type.cast(value) : null;
  }
}
