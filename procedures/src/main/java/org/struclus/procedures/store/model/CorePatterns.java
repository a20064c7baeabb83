package org.struclus.procedures.store.model;

import java.util.HashMap;
import java.util.Map;
import org.neo4j.graphdb.Node;
import org.struclus.chemistry.Substructure;
import org.struclus.graph.GraphBuilder;
import org.struclus.graph.LabelledGraph;
import org.struclus.labelling.Labelling;
import org.struclus.labelling.MoleculeLabelling;
import org.struclus.names.CoreNames;
import org.struclus.procedures.store.NodeReads;
import org.struclus.procedures.store.StoredModel.Keys;

/**
 * Stores a core's pattern in one array, since a tree has too many cores to give each its atoms as
 * nodes. The array holds the number of vertices, their labels, and for each edge its two ends and
 * twice its label, plus one if it lies on a ring.
 */
public final class CorePatterns {
  private static final int PER_EDGE = 3;

  private CorePatterns() {}

  /** Returns the properties that follow from a core's pattern. Only a molecule's has names. */
  public static Map<String, Object> describe(LabelledGraph pattern, Labelling labelling) {
    Map<String, Object> properties = new HashMap<>();
    properties.put(Keys.SIZE, (long) pattern.size());
    properties.put(Keys.PATTERN, packed(pattern));
    if (labelling instanceof MoleculeLabelling molecules) {
      Substructure core = new Substructure(pattern, true);
      properties.put(Keys.NAME, CoreNames.of(core));
      properties.put(Keys.SMILES, core.smiles());
      properties.put(Keys.SMARTS, molecules.preparation().smarts(core));
    }
    return properties;
  }

  /** Returns a core's pattern, which has ring marks, or throws IllegalArgumentException. */
  public static LabelledGraph read(Node core) {
    int[] packed = NodeReads.integers(core, Keys.PATTERN);
    int vertices = packed.length == 0 ? 0 : packed[0];
    if (vertices < 1
        || vertices >= packed.length
        || (packed.length - 1 - vertices) % PER_EDGE != 0) {
      throw new IllegalArgumentException("the property `" + Keys.PATTERN + "` was edited");
    }
    GraphBuilder pattern = LabelledGraph.builder();
    int at = 1;
    while (at <= vertices) {
      pattern.addVertex(packed[at++]);
    }
    for (; at < packed.length; at += PER_EDGE) {
      pattern.addEdge(packed[at], packed[at + 1], packed[at + 2] / 2, packed[at + 2] % 2 == 1);
    }
    return pattern.build();
  }

  private static int[] packed(LabelledGraph pattern) {
    int[] packed = new int[1 + pattern.vertexCount() + PER_EDGE * pattern.edgeCount()];
    packed[0] = pattern.vertexCount();
    int at = 1 + pattern.vertexCount();
    for (int v = 0; v < pattern.vertexCount(); v++) {
      packed[1 + v] = pattern.label(v);
      for (int arc = pattern.firstArc(v); arc < pattern.endArc(v); arc++) {
        if (v < pattern.target(arc)) {
          packed[at++] = v;
          packed[at++] = pattern.target(arc);
          packed[at++] = 2 * pattern.arcLabel(arc) + (pattern.hasRingMark(arc) ? 1 : 0);
        }
      }
    }
    return packed;
  }
}
