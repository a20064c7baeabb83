package org.struclus.procedures.store.model;

import java.util.List;
import java.util.Map;
import org.neo4j.graphdb.RelationshipType;
import org.struclus.graph.LabelledGraph;
import org.struclus.labelling.Labelling;
import org.struclus.labelling.MoleculeLabelling;
import org.struclus.labelling.PlainLabelling;
import org.struclus.procedures.store.Subgraph;

/** How a {@link Labelling}, and the patterns that are labelled by it, are stored. */
public sealed interface StoredLabelling permits StoredMoleculeLabelling, StoredPlainLabelling {
  static StoredLabelling of(Labelling labelling) {
    return labelling instanceof MoleculeLabelling molecules
        ? new StoredMoleculeLabelling(molecules)
        : new StoredPlainLabelling((PlainLabelling) labelling);
  }

  /** Returns the type from a representative to its vertices. */
  RelationshipType vertexType();

  /** Returns the type between those vertices. */
  RelationshipType edgeType();

  /** Returns what the clustering's node must hold for this labelling to be read back. */
  Map<String, Object> properties();

  /** Returns the properties that describe a pattern on its representative's node. */
  Map<String, Object> describe(LabelledGraph pattern, boolean ringMarks);

  /** Returns the properties of each of a pattern's vertices. */
  List<Map<String, Object>> vertices(LabelledGraph pattern);

  /** Returns each of a pattern's edges once. */
  List<Edge> edges(LabelledGraph pattern);

  /** Reverses {@link #vertices} and {@link #edges}. */
  LabelledGraph pattern(Subgraph stored);

  /** A pattern's edge with its properties. */
  record Edge(int from, int to, Map<String, Object> properties) {}
}
