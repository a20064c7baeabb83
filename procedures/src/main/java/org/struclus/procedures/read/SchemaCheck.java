package org.struclus.procedures.read;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.ResourceIterable;
import org.neo4j.graphdb.Transaction;
import org.struclus.config.Suggestions;
import org.struclus.procedures.config.ClusterConfig.Schema;
import org.struclus.procedures.config.ClusterConfig.Source;
import org.struclus.procedures.config.SchemaMapping;
import org.struclus.procedures.config.SchemaMapping.Term;

/**
 * Compares a mapping with what the selected nodes hold. A mistyped name would otherwise be read as
 * graphs without edges or without labels. It stops as soon as it has seen every name, which is
 * usually at the first node.
 */
final class SchemaCheck {
  private static final List<Term> OF_PARTS =
      List.of(
          Term.PART_TYPE, Term.PART_LABEL, Term.PART_PROPERTY, Term.LINK_TYPE, Term.LINK_PROPERTY);

  // Nodes differ in their properties, and which one comes first is chance.
  private static final int NODES_DESCRIBED = 200;

  private final SchemaMapping mapping;
  private final SubgraphReader parts;
  private final Map<Term, Set<String>> found = new EnumMap<>(Term.class);

  SchemaCheck(SchemaMapping mapping) {
    this.mapping = mapping;
    parts = new SubgraphReader(mapping);
  }

  /** Throws if a name that the run depends on occurs nowhere among the nodes. */
  void check(
      Transaction transaction, List<String> elementIds, Source source, Runnable cancellation) {
    List<Term> missing = wanted(source);
    for (int i = 0; i < elementIds.size() && !missing.isEmpty(); i++) {
      cancellation.run();
      look(transaction, elementIds.get(i));
      missing.removeIf(key -> mapping.names(key).stream().anyMatch(seen(key)::contains));
    }
    if (!missing.isEmpty()) {
      throw new IllegalArgumentException(
          "The `schema` does not match the %d selected nodes. %s"
              .formatted(elementIds.size(), describe(missing.get(0))));
    }
    SchemaSpelling.check(transaction, mapping);
  }

  /** Says what was looked for on nodes that could not be read, and what they have. */
  String describe(Transaction transaction, Stream<String> elementIds) {
    elementIds.limit(NODES_DESCRIBED).forEach(elementId -> look(transaction, elementId));
    if (mapping.kind() == Schema.GRAPH) {
      return describe(Term.PART_TYPE);
    }
    return seen(Term.PART_TYPE).contains(mapping.name(Term.PART_TYPE))
        ? describe(Term.PART_PROPERTY) + " " + describe(Term.LINK_PROPERTY)
        : describe(Term.SMILES) + " " + describe(Term.PART_TYPE);
  }

  private List<Term> wanted(Source source) {
    boolean molecules = mapping.kind() == Schema.MOLECULE;
    boolean readsParts =
        !molecules || (source != Source.SMILES && OF_PARTS.stream().anyMatch(mapping::has));
    List<Term> wanted = new ArrayList<>();
    Stream.of(Term.NODE_LABEL, Term.ID, Term.SMILES).filter(mapping::has).forEach(wanted::add);
    if (readsParts) {
      OF_PARTS.stream()
          .filter(key -> mapping.has(key) || key == Term.PART_TYPE || key == Term.LINK_TYPE)
          .forEach(wanted::add);
    }
    return wanted;
  }

  private void look(Transaction transaction, String elementId) {
    try {
      Node node = transaction.getNodeByElementId(elementId);
      node.getLabels().forEach(label -> seen(Term.NODE_LABEL).add(label.name()));
      node.getPropertyKeys().forEach(seen(Term.ID)::add);
      seen(Term.SMILES).addAll(seen(Term.ID));
      node.getRelationshipTypes().forEach(type -> seen(Term.PART_TYPE).add(type.name()));
      parts.candidates(node).forEach(this::lookAtPart);
    } catch (NotFoundException | IllegalArgumentException unreadable) {
      // Reading reports such a node.
    }
  }

  private void lookAtPart(Node part) {
    part.getLabels().forEach(label -> seen(Term.PART_LABEL).add(label.name()));
    if (!parts.isPart(part)) {
      return;
    }
    part.getPropertyKeys().forEach(seen(Term.PART_PROPERTY)::add);
    try (ResourceIterable<Relationship> links = part.getRelationships()) {
      for (Relationship link : links) {
        seen(Term.LINK_TYPE).add(link.getType().name());
        if (mapping.names(Term.LINK_TYPE).contains(link.getType().name())) {
          link.getPropertyKeys().forEach(seen(Term.LINK_PROPERTY)::add);
        }
      }
    }
  }

  private String describe(Term key) {
    boolean molecules = mapping.kind() == Schema.MOLECULE;
    String ofParts = molecules ? "of their atoms" : "of their vertices";
    String among =
        switch (key) {
          case NODE_LABEL -> "labels of the nodes";
          case ID, DATASET, SMILES -> "properties of the nodes";
          case PART_TYPE -> "relationship types of the nodes";
          case PART_LABEL -> "labels " + ofParts;
          case PART_PROPERTY, CHARGE, HYDROGENS, AROMATIC -> "properties " + ofParts;
          case LINK_TYPE -> "relationship types " + ofParts;
          case LINK_PROPERTY ->
              molecules ? "properties of their bonds" : "properties of their edges";
        };
    return "Looked for '%s' (`%s`). %s"
        .formatted(
            String.join("' or '", mapping.names(key)),
            key.in(mapping.kind()),
            Suggestions.among(among, mapping.name(key), seen(key)));
  }

  private Set<String> seen(Term key) {
    return found.computeIfAbsent(key, unused -> new TreeSet<>());
  }
}
