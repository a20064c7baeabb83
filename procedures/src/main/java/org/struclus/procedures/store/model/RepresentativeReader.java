package org.struclus.procedures.store.model;

import java.util.Comparator;
import java.util.List;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.struclus.graph.LabelledGraph;
import org.struclus.labelling.Labelling;
import org.struclus.procedures.store.NodeReads;
import org.struclus.procedures.store.StoredModel.Keys;
import org.struclus.procedures.store.StoredModel.Types;

/**
 * Reads single representatives, for callers that do not need the whole model. What is damaged is
 * refused with an IllegalArgumentException.
 */
public final class RepresentativeReader {
  private RepresentativeReader() {}

  /** Returns a cluster's representatives by rank. */
  public static List<Node> of(Node cluster) {
    return NodeReads.outgoing(cluster, Types.HAS_REPRESENTATIVE).stream()
        .sorted(Comparator.comparingInt(has -> NodeReads.integer(has, Keys.RANK)))
        .map(Relationship::getEndNode)
        .toList();
  }

  public static LabelledGraph pattern(Node representative, Labelling labelling) {
    return PatternNodes.read(representative, labelling);
  }

  /** Returns what the labels of a clustering's patterns stand for. */
  public static Labelling labelling(Node clustering) {
    return clustering.hasProperty(Keys.VERTEX_LABELS)
        ? StoredPlainLabelling.read(clustering)
        : StoredMoleculeLabelling.read(clustering);
  }
}
