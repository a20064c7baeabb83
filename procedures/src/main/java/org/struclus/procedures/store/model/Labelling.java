package org.struclus.procedures.store.model;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.RelationshipType;
import org.struclus.graph.LabelledGraph;
import org.struclus.procedures.store.Subgraph;

/** What the integer labels of a run's graphs stand for, and so how its patterns are stored. */
public sealed interface Labelling permits MoleculeLabelling, PlainLabelling {
  /** Returns the type from a representative to its vertices. */
  RelationshipType vertexType();

  /** Returns the type between those vertices. */
  RelationshipType edgeType();

  /** Returns what the clustering's node must hold for this labelling to be read back. */
  Map<String, Object> properties();

  /** Returns a pattern's SMARTS, or null if it is no molecule. */
  @Nullable String smarts(LabelledGraph pattern, boolean ringMarks);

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
