package org.struclus.chemistry.write;

import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.smiles.SmiFlavor;
import org.openscience.cdk.smiles.SmilesGenerator;
import org.struclus.chemistry.BondLabel;
import org.struclus.chemistry.cdk.CdkMolecules;
import org.struclus.chemistry.cdk.Valences;
import org.struclus.graph.GraphBuilder;
import org.struclus.graph.LabelledGraph;

/**
 * Writes a pattern as the SMILES of a small valid molecule that looks like it.
 *
 * <p>A pattern has no hydrogens or charges and may hold half a ring, so lower-case SMILES would
 * often not parse. This writes a Kekulé form, fills open valences with hydrogen and adds the
 * charges that the bonds call for. An atom with more bonds than any toolkit accepts, such as a
 * carbon in a carborane, becomes {@code *}. The bonds of an aromatic ring that is cut open are
 * written without an order: as double bonds they would read as an alkene, and toolkits do not agree
 * on how to read them as aromatic.
 */
public final class ReadableSmiles {
  private ReadableSmiles() {}

  public static String write(LabelledGraph pattern) {
    try {
      return new SmilesGenerator(SmiFlavor.Canonical)
          .create(lookalike(withoutOpenAromaticBonds(pattern).withRingMarks(true).canonical()));
    } catch (CDKException e) {
      throw new IllegalStateException("cannot write the pattern " + pattern + " as SMILES", e);
    }
  }

  /**
   * Returns that molecule, with an atom for each vertex.
   *
   * @param graph a pattern with ring marks on the cycles that it holds itself
   */
  public static IAtomContainer lookalike(LabelledGraph graph) {
    int[] partners = PatternKekule.place(graph);
    IAtomContainer container = CdkMolecules.empty();
    int[] valences = new int[graph.vertexCount()];
    for (int v = 0; v < valences.length; v++) {
      for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
        valences[v] += order(graph, partners, v, arc);
      }
      addAtom(container, graph.label(v), valences[v]);
      for (int arc = graph.firstArc(v); arc < graph.endArc(v) && graph.target(arc) < v; arc++) {
        container.addBond(graph.target(arc), v, CdkMolecules.order(order(graph, partners, v, arc)));
      }
    }
    container.atoms().forEach(ReadableSmiles::balanceCharge);
    return container;
  }

  /** Returns the aromatic edges, with ring marks on the cycles that they form by themselves. */
  public static LabelledGraph aromaticPart(LabelledGraph pattern) {
    GraphBuilder part = LabelledGraph.builder();
    for (int v = 0; v < pattern.vertexCount(); v++) {
      part.addVertex(pattern.label(v));
      for (int arc = pattern.firstArc(v); arc < pattern.endArc(v); arc++) {
        if (pattern.target(arc) < v && pattern.arcLabel(arc) == BondLabel.AROMATIC) {
          part.addEdge(pattern.target(arc), v, BondLabel.AROMATIC);
        }
      }
    }
    return part.build().withRingMarks(true);
  }

  private static LabelledGraph withoutOpenAromaticBonds(LabelledGraph pattern) {
    LabelledGraph aromatic = aromaticPart(pattern);
    GraphBuilder plain = LabelledGraph.builder();
    for (int v = 0; v < pattern.vertexCount(); v++) {
      plain.addVertex(pattern.label(v));
      for (int arc = pattern.firstArc(v); arc < pattern.endArc(v); arc++) {
        int w = pattern.target(arc);
        if (w < v) {
          int inPart = aromatic.arc(v, w);
          boolean open = inPart >= 0 && !aromatic.hasRingMark(inPart);
          plain.addEdge(w, v, open ? BondLabel.SINGLE : pattern.arcLabel(arc));
        }
      }
    }
    return plain.build();
  }

  private static int order(LabelledGraph graph, int[] partners, int vertex, int arc) {
    return partners[vertex] == graph.target(arc) ? 2 : PatternKekule.leastOrder(graph, arc);
  }

  private static void addAtom(IAtomContainer container, int element, int valence) {
    Valences.State state = Valences.lowestHolding(element, valence);
    if (state == null) {
      container.newAtom(IAtom.Wildcard, 0).setFormalCharge(0);
    } else {
      container.newAtom(element, state.valence() - valence).setFormalCharge(state.charge());
    }
  }

  // Nitro groups, N-oxides and azides read [N+][O-] and [N+]=[N-], not [N+]O and [N+]=N.
  private static void balanceCharge(IAtom cation) {
    int open = CdkMolecules.charge(cation);
    for (var bond : cation.bonds()) {
      IAtom end = bond.getOther(cation);
      int element = CdkMolecules.element(end);
      if (open > 0
          && (element == IAtom.O || element == IAtom.N)
          && end.getBondCount() == 1
          && end.getImplicitHydrogenCount() == 1) {
        end.setImplicitHydrogenCount(0);
        end.setFormalCharge(-1);
        open--;
      }
    }
  }
}
