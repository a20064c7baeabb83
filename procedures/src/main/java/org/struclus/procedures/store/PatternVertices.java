package org.struclus.procedures.store;

import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.struclus.procedures.store.StoredModel.Keys;
import org.struclus.procedures.store.StoredModel.Labels;
import org.struclus.procedures.store.StoredModel.Types;

/** The labels that the atoms or vertices of a published representative have. */
public final class PatternVertices {
  private PatternVertices() {}

  /** Returns those of a vertex, from the type that leads to it and its element, if it has one. */
  public static List<Label> labels(RelationshipType type, @Nullable Object element) {
    if (!type.name().equals(Types.HAS_ATOM.name())) {
      return List.of(Labels.PATTERN_VERTEX);
    }
    return Labels.ofElement(String.valueOf(element))
        .map(label -> List.of(Labels.PATTERN_ATOM, label))
        .orElse(List.of(Labels.PATTERN_ATOM));
  }

  /** Visits each atom or vertex with each of its labels, whether it has that now or not. */
  public static void forEachLabel(Node representative, BiConsumer<Node, Label> visitor) {
    for (Relationship has : NodeReads.outgoing(representative, Types.HAS_ATOM, Types.HAS_VERTEX)) {
      Node vertex = has.getEndNode();
      labels(has.getType(), vertex.getProperty(Keys.ELEMENT, null))
          .forEach(label -> visitor.accept(vertex, label));
    }
  }
}
