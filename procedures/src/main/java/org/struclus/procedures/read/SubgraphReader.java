package org.struclus.procedures.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.ResourceIterable;
import org.struclus.procedures.config.ClusterConfig.Schema;
import org.struclus.procedures.config.SchemaMapping;
import org.struclus.procedures.config.SchemaMapping.Term;
import org.struclus.procedures.store.StoredModel.Keys;
import org.struclus.procedures.store.Subgraph;

/** Finds the atoms or vertices of a node, and their links, under the names of a mapping. */
final class SubgraphReader {
  private final Direction direction;
  private final RelationshipType partType;
  private final List<Label> labels;
  private final RelationshipType[] linkTypes;
  private final boolean mayLeave;

  SubgraphReader(SchemaMapping mapping) {
    direction = mapping.own() ? Direction.BOTH : Direction.OUTGOING;
    partType = RelationshipType.withName(mapping.name(Term.PART_TYPE));
    labels = mapping.names(Term.PART_LABEL).stream().map(Label::label).toList();
    linkTypes =
        mapping.names(Term.LINK_TYPE).stream()
            .map(RelationshipType::withName)
            .toArray(RelationshipType[]::new);
    // A molecule without one of its bonds would be another molecule.
    mayLeave = mapping.kind() == Schema.GRAPH;
  }

  /** Returns the nodes at the other end of the part type, whatever their labels. */
  List<Node> candidates(Node owner) {
    List<Node> found = new ArrayList<>();
    try (ResourceIterable<Relationship> all = owner.getRelationships(direction, partType)) {
      for (Relationship relationship : all) {
        found.add(relationship.getOtherNode(owner));
        Subgraph.requireSmall(found.size());
      }
    }
    return found;
  }

  /** Returns whether one of the relationships to the parts has this checksum. */
  boolean hasChecksum(Node owner, long checksum) {
    try (ResourceIterable<Relationship> all = owner.getRelationships(direction, partType)) {
      for (Relationship relationship : all) {
        if (relationship.getProperty(Keys.CHECKSUM, null) instanceof Long stored) {
          return stored == checksum;
        }
      }
    }
    return false;
  }

  /** Returns the nodes of which a node is a candidate. */
  List<Node> owners(Node part) {
    try (ResourceIterable<Relationship> all =
        part.getRelationships(direction.reverse(), partType)) {
      return all.stream().map(relationship -> relationship.getOtherNode(part)).toList();
    }
  }

  boolean isPart(Node candidate) {
    return labels.isEmpty() || labels.stream().anyMatch(candidate::hasLabel);
  }

  Subgraph subgraph(Node owner) {
    List<Node> parts = candidates(owner);
    parts.removeIf(candidate -> !isPart(candidate));
    return Subgraph.of(parts, mayLeave, linkTypes);
  }

  /** Returns the part's labels if the mapping lists several, for then they tell parts apart. */
  String kindOf(Node part) {
    return labels.size() < 2
        ? ""
        : labels.stream()
            .filter(part::hasLabel)
            .map(Label::name)
            .sorted()
            .collect(Collectors.joining(":"));
  }

  /** Returns the link's type if the mapping lists several. */
  String kindOf(Relationship link) {
    return linkTypes.length < 2 ? "" : link.getType().name();
  }

  /** Returns a property's value as text, and a list as its items. */
  static String text(Object value) {
    if (!value.getClass().isArray()) {
      return value.toString();
    }
    String nested = Arrays.deepToString(new Object[] {value});
    return nested.substring(1, nested.length() - 1);
  }
}
