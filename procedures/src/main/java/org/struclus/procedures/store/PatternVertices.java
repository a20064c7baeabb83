package org.struclus.procedures.store;

import java.util.function.BiConsumer;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.struclus.procedures.store.StoredModel.Keys;
import org.struclus.procedures.store.StoredModel.Labels;
import org.struclus.procedures.store.StoredModel.Types;

/** The labels that the atoms or vertices of a published representative have. */
public final class PatternVertices {
  private PatternVertices() {}

  /** Visits each atom or vertex with each of its labels, whether it has that now or not. */
  public static void forEachLabel(Node representative, BiConsumer<Node, Label> visitor) {
    for (Node atom : NodeReads.children(representative, Types.HAS_ATOM)) {
      visitor.accept(atom, Labels.PATTERN_ATOM);
      Labels.ofElement(atom.getProperty(Keys.ELEMENT, "").toString())
          .ifPresent(element -> visitor.accept(atom, element));
    }
    for (Node vertex : NodeReads.children(representative, Types.HAS_VERTEX)) {
      visitor.accept(vertex, Labels.PATTERN_VERTEX);
    }
  }
}
