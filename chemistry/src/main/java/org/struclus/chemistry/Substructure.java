package org.struclus.chemistry;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.struclus.chemistry.cdk.ElementSymbols;
import org.struclus.chemistry.write.DrawnForms;
import org.struclus.chemistry.write.ReadableSmiles;
import org.struclus.chemistry.write.SmartsWriter;
import org.struclus.graph.GraphBuilder;
import org.struclus.graph.LabelledGraph;
import org.struclus.match.Matcher;
import org.struclus.match.Pattern;

/**
 * A pattern cut from prepared molecules, in the forms that chemists and the store need.
 *
 * @param ringMarks whether the pattern is matched with ring marks, so that an edge without a mark
 *     means "not in a ring" and not "anywhere"
 */
public record Substructure(LabelledGraph graph, boolean ringMarks) {
  /** A pattern's atom. It is aromatic if one of its bonds in the pattern is. */
  public record Atom(String element, boolean aromatic) {}

  /**
   * A pattern's bond between two positions in {@link #atoms}.
   *
   * @param order 1, 2 or 3, or 0 for an aromatic or other bond
   * @param ring the edge's ring mark
   */
  public record Bond(int from, int to, int order, boolean aromatic, boolean ring) {}

  /** Rebuilds a pattern from what {@link #atoms} and {@link #bonds} gave, atoms in that order. */
  public static Substructure of(List<Atom> atoms, List<Bond> bonds, boolean ringMarks) {
    GraphBuilder graph = LabelledGraph.builder();
    atoms.forEach(atom -> graph.addVertex(ElementSymbols.atomicNumber(atom.element)));
    for (Bond bond : bonds) {
      graph.addEdge(bond.from, bond.to, bond.aromatic ? BondLabel.AROMATIC : bond.order, bond.ring);
    }
    return new Substructure(graph.build(), ringMarks);
  }

  /**
   * Returns a SMARTS that matches exactly the prepared molecules that contain the pattern. For
   * molecules as they are drawn, use {@link Preparer#smarts}.
   */
  public String smarts() {
    return SmartsWriter.write(graph, ringMarks, DrawnForms.exact(graph));
  }

  /** Returns a SMILES for reading and drawing. It always parses, but is no exact query. */
  public String smiles() {
    return ReadableSmiles.write(graph);
  }

  /** Returns the vertex of a prepared molecule's graph for each atom, or null without a match. */
  int @Nullable [] placeIn(LabelledGraph molecule) {
    return new Matcher().find(molecule.withRingMarks(ringMarks), Pattern.of(graph));
  }

  /** Returns the atoms, in the order of the graph's vertices. */
  public List<Atom> atoms() {
    List<Atom> atoms = new ArrayList<>();
    for (int v = 0; v < graph.vertexCount(); v++) {
      boolean aromatic = false;
      for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
        aromatic |= graph.arcLabel(arc) == BondLabel.AROMATIC;
      }
      atoms.add(new Atom(ElementSymbols.of(graph.label(v)), aromatic));
    }
    return atoms;
  }

  /** Returns each bond once. */
  public List<Bond> bonds() {
    List<Bond> bonds = new ArrayList<>();
    for (int v = 0; v < graph.vertexCount(); v++) {
      for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
        if (v < graph.target(arc)) {
          boolean aromatic = graph.arcLabel(arc) == BondLabel.AROMATIC;
          int order = aromatic ? 0 : graph.arcLabel(arc);
          bonds.add(new Bond(v, graph.target(arc), order, aromatic, graph.hasRingMark(arc)));
        }
      }
    }
    return bonds;
  }
}
