package org.struclus.procedures.config;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.struclus.config.ConfigReader;
import org.struclus.procedures.config.ClusterConfig.Schema;
import org.struclus.procedures.store.StoredModel.Keys;
import org.struclus.procedures.store.StoredModel.Labels;
import org.struclus.procedures.store.StoredModel.Types;

/**
 * The labels, types and properties under which graphs are read. A name that the user did not give
 * is that of the stored model.
 *
 * @param own whether the user gave a map, rather than the name of one of our two schemas
 */
public record SchemaMapping(Schema kind, boolean own, Map<Term, List<String>> given) {
  private static final String KIND = "kind";
  private static final String STORED_PREFIX = Keys.SCHEMA + ".";

  /** What a name stands for. A part is an atom or a vertex, and a link a bond or an edge. */
  public enum Term {
    NODE_LABEL("nodeLabel", Labels.MOLECULE.name(), "nodeLabel", Labels.GRAPH.name()),
    ID("idProperty", Keys.ID, "idProperty", Keys.ID),
    DATASET("datasetProperty", Keys.DATASET, "datasetProperty", Keys.DATASET),
    SMILES("smilesProperty", Keys.SMILES, "", ""),
    PART_TYPE("hasAtomType", Types.HAS_ATOM.name(), "hasVertexType", Types.HAS_VERTEX.name()),
    PART_LABEL("atomLabel", "", "vertexLabel", ""),
    PART_PROPERTY("elementProperty", Keys.ELEMENT, "vertexProperty", Keys.LABEL),
    LINK_TYPE("bondType", Types.BOND.name(), "edgeType", Types.EDGE.name()),
    LINK_PROPERTY("orderProperty", Keys.ORDER, "edgeProperty", Keys.LABEL),
    CHARGE("chargeProperty", Keys.CHARGE, "", ""),
    HYDROGENS("hydrogensProperty", Keys.HYDROGENS, "", ""),
    AROMATIC("aromaticProperty", Keys.AROMATIC, "", "");

    private final String moleculeKey;
    private final String moleculeDefault;
    private final String graphKey;
    private final String graphDefault;

    Term(String moleculeKey, String moleculeDefault, String graphKey, String graphDefault) {
      this.moleculeKey = moleculeKey;
      this.moleculeDefault = moleculeDefault;
      this.graphKey = graphKey;
      this.graphDefault = graphDefault;
    }

    /** Returns the key in the user's map, or "" if that kind of graph has no such thing. */
    public String in(Schema kind) {
      return kind == Schema.GRAPH ? graphKey : moleculeKey;
    }

    private boolean takesSeveral() {
      return this == PART_LABEL || this == LINK_TYPE;
    }
  }

  /** Reads the value of the configuration key {@code schema}. */
  public static SchemaMapping of(ConfigReader config) {
    String allowed = "'molecule', 'graph' or a map of your own labels, types and properties";
    Object value = config.typed(Keys.SCHEMA, Object.class, allowed).orElse("molecule");
    if (value instanceof Map<?, ?> map) {
      return of(map);
    }
    return Arrays.stream(Schema.values())
        .filter(kind -> value instanceof String name && kind.name().equalsIgnoreCase(name))
        .map(kind -> new SchemaMapping(kind, false, Map.of()))
        .findFirst()
        .orElseThrow(() -> config.invalid(Keys.SCHEMA, allowed, List.of("molecule", "graph")));
  }

  private static SchemaMapping of(Map<?, ?> map) {
    Set<String> known = new LinkedHashSet<>(List.of(KIND));
    Arrays.stream(Schema.values()).forEach(kind -> known.addAll(keysOf(kind)));
    ConfigReader config = ConfigReader.nested(map, known);
    List<String> present = known.stream().filter(config::has).toList();
    boolean namesVertices =
        present.stream()
            .anyMatch(key -> !key.equals(KIND) && !keysOf(Schema.MOLECULE).contains(key));
    Schema kind =
        config.choice(KIND, Schema.class).orElse(namesVertices ? Schema.GRAPH : Schema.MOLECULE);
    for (String key : present) {
      if (!key.equals(KIND) && !keysOf(kind).contains(key)) {
        throw new IllegalArgumentException(
            "The `schema` describes a %s, to which `%s` does not apply. Its keys are: %s."
                .formatted(ConfigReader.nameOf(kind), key, String.join(", ", keysOf(kind))));
      }
    }
    Map<Term, List<String>> given = new EnumMap<>(Term.class);
    for (Term key : Term.values()) {
      String name = key.in(kind);
      (key.takesSeveral() ? config.strings(name) : config.string(name).map(List::of))
          .ifPresent(names -> given.put(key, names));
    }
    return new SchemaMapping(kind, true, given);
  }

  public boolean has(Term key) {
    return given.containsKey(key);
  }

  /** Returns the names to look for. None means any. */
  public List<String> names(Term key) {
    String ours = kind == Schema.GRAPH ? key.graphDefault : key.moleculeDefault;
    return given.getOrDefault(key, ours.isEmpty() ? List.of() : List.of(ours));
  }

  /** Returns the name for a key that takes only one. */
  public String name(Term key) {
    return names(key).get(0);
  }

  /** Returns the value of {@code schema} that gives this mapping. */
  Object toValue() {
    if (!own) {
      return ConfigReader.nameOf(kind);
    }
    Map<String, Object> map = new LinkedHashMap<>(Map.of(KIND, ConfigReader.nameOf(kind)));
    given.forEach((key, names) -> map.put(key.in(kind), names.size() == 1 ? names.get(0) : names));
    return map;
  }

  /** Returns the properties that stand for a value of {@code schema}. A property holds no map. */
  public static Map<String, Object> toProperties(Object value) {
    if (!(value instanceof Map<?, ?> map)) {
      return Map.of(Keys.SCHEMA, value);
    }
    Map<String, Object> properties = new HashMap<>();
    map.forEach(
        (key, names) -> {
          if (key.equals(KIND)) {
            properties.put(Keys.SCHEMA, names);
          }
          properties.put(
              STORED_PREFIX + key,
              names instanceof List<?> list
                  ? list.stream().map(String::valueOf).toArray(String[]::new)
                  : names);
        });
    return properties;
  }

  /** Returns the map that a clustering's properties hold, or nothing for one of our schemas. */
  public static Optional<Map<String, Object>> fromProperties(Map<String, Object> properties) {
    Map<String, Object> map = new TreeMap<>();
    properties.forEach(
        (key, value) -> {
          if (key.startsWith(STORED_PREFIX)) {
            map.put(
                key.substring(STORED_PREFIX.length()),
                value instanceof String[] names ? List.of(names) : value);
          }
        });
    return map.isEmpty() ? Optional.empty() : Optional.of(map);
  }

  private static List<String> keysOf(Schema kind) {
    return Arrays.stream(Term.values())
        .map(key -> key.in(kind))
        .filter(key -> !key.isEmpty())
        .toList();
  }
}
