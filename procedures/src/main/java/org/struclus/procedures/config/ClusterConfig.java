package org.struclus.procedures.config;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.struclus.cluster.Parameters;
import org.struclus.config.ConfigReader;
import org.struclus.config.MethodConfig;
import org.struclus.procedures.store.StoredModel.Keys;

/**
 * The validated configuration of a clustering run.
 *
 * @param dataset null for all datasets
 * @param nodes the element ids of the nodes to cluster, if the user listed them
 */
public record ClusterConfig(
    String name,
    @Nullable String dataset,
    @Nullable List<String> nodes,
    SchemaMapping mapping,
    Source source,
    int concurrency,
    MethodConfig method) {
  public static final String CONCURRENCY = "concurrency";

  /** All keys, in the order in which errors list them. */
  public static final List<String> KEYS =
      Stream.concat(
              Stream.of(Keys.NAME, Keys.DATASET, Keys.NODES, Keys.SCHEMA, Keys.SOURCE, CONCURRENCY),
              MethodConfig.KEYS.stream())
          .toList();

  /** The kind of graph that is clustered. */
  public enum Schema {
    MOLECULE,
    GRAPH
  }

  /** Where a molecule's structure is read from. */
  public enum Source {
    /** Its atoms if it has any, or else its SMILES. */
    AUTO,
    ATOMS,
    SMILES
  }

  /** Reads the user's map. A concurrency above the pool's size is lowered to it. */
  public static ClusterConfig of(@Nullable Map<String, ?> map, int poolSize) {
    ConfigReader config = new ConfigReader(map, KEYS);
    return new ClusterConfig(
        config.string(Keys.NAME).orElse("default"),
        config.string(Keys.DATASET).orElse(null),
        notEmpty(nodes(config)),
        SchemaMapping.of(config),
        config.choice(Keys.SOURCE, Source.class).orElse(Source.AUTO),
        concurrency(config, poolSize),
        MethodConfig.of(config));
  }

  public Parameters parameters() {
    return method.parameters();
  }

  /** Returns the keys that take effect, with their values. Passing it back repeats the run. */
  public Map<String, Object> toMap() {
    Map<String, Object> map = new LinkedHashMap<>();
    map.put(Keys.NAME, name);
    if (dataset != null) {
      map.put(Keys.DATASET, dataset);
    }
    if (nodes != null) {
      // Passed back, the count is refused. Without the key, a repeat would take all molecules.
      map.put(Keys.NODES, (long) nodes.size());
    }
    map.put(Keys.SCHEMA, mapping.toValue());
    if (mapping.kind() == Schema.MOLECULE) {
      map.put(Keys.SOURCE, ConfigReader.nameOf(source));
    }
    map.put(CONCURRENCY, (long) concurrency);
    map.putAll(method.toMap(mapping.kind() == Schema.MOLECULE));
    return map;
  }

  /** Reads the number of workers, which is at most that of the pool's threads. */
  public static int concurrency(ConfigReader config, int poolSize) {
    return Math.min(poolSize, config.integer(CONCURRENCY, 1, Integer.MAX_VALUE).orElse(poolSize));
  }

  static @Nullable List<String> nodes(ConfigReader config) {
    String allowed = "a list of nodes, such as collect(m), or of their element ids";
    List<?> items = config.typed(Keys.NODES, List.class, allowed).orElse(null);
    if (items == null) {
      return null;
    } else if (config.has(Keys.DATASET)) {
      throw new IllegalArgumentException("Give either `nodes` or `dataset`, not both.");
    }
    Set<String> ids = new LinkedHashSet<>();
    for (Object item : items) {
      if (item instanceof Node node) {
        ids.add(node.getElementId());
      } else if (item instanceof String elementId) {
        ids.add(elementId);
      } else if (item != null) {
        throw new IllegalArgumentException(
            "Invalid item " + item + " in `nodes`: it must be " + allowed + ".");
      }
    }
    return List.copyOf(ids);
  }

  private static @Nullable List<String> notEmpty(@Nullable List<String> nodes) {
    if (nodes != null && nodes.isEmpty()) {
      throw new IllegalArgumentException("`nodes` is empty: its query matched nothing to cluster.");
    }
    return nodes;
  }
}
